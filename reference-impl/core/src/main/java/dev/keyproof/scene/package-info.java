/** Immutable models, clips and meshes, the sampling of tracks, and the posable {@link dev.keyproof.scene.Scene}. */
@NullMarked
package dev.keyproof.scene;

import org.jspecify.annotations.NullMarked;
