/** Playback and blending of clips on a scene. Start at {@link dev.keyproof.mixer.Mixer}. */
@NullMarked
package dev.keyproof.mixer;

import org.jspecify.annotations.NullMarked;
