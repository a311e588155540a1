/** jMonkeyEngine's own glTF loader and animation classes, headless. Internal to Keyproof. */
@NullMarked
package dev.keyproof.adapters.jme;

import org.jspecify.annotations.NullMarked;
