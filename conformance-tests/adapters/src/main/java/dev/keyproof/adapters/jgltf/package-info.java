/** JglTF's own model layer and animation classes. Internal to Keyproof. */
@NullMarked
package dev.keyproof.adapters.jgltf;

import org.jspecify.annotations.NullMarked;
