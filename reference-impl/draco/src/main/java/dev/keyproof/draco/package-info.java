/** An optional decoder for KHR_draco_mesh_compression. */
@NullMarked
package dev.keyproof.draco;

import org.jspecify.annotations.NullMarked;
