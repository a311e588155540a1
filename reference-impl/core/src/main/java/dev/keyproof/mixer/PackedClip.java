package dev.keyproof.mixer;

import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Track;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * A clip's translation, rotation and scale tracks, laid out for flat poses.
 *
 * @param linear the LINEAR ones, by their key times
 * @param others the STEP and CUBICSPLINE ones
 */
record PackedClip(KeyRows[] linear, List<Track> others, SlotSet slots) {
    /** Characters that play one clip share this, for as long as the clip lives. */
    private static final Map<Clip, PackedClip> BY_CLIP = Collections.synchronizedMap(new WeakHashMap<>());

    static PackedClip of(Clip clip) {
        return BY_CLIP.computeIfAbsent(clip, PackedClip::pack);
    }

    private static PackedClip pack(Clip clip) {
        Map<KeyTimes, List<Track>> linear = new LinkedHashMap<>();
        List<Track> others = new ArrayList<>();
        for (Track track : clip.tracks()) {
            if (track.property() == NodeProperty.WEIGHTS) {
                continue;
            }
            if (track.keyframes() instanceof Keyframes.Linear keys) {
                linear.computeIfAbsent(keys.times(), unused -> new ArrayList<>())
                        .add(track);
            } else {
                others.add(track);
            }
        }
        return new PackedClip(
                linear.entrySet().stream()
                        .map(set -> new KeyRows(set.getKey(), set.getValue()))
                        .toArray(KeyRows[]::new),
                others,
                SlotSet.of(clip, node -> true));
    }
}
