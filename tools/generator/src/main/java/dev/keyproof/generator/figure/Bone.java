package dev.keyproof.generator.figure;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The character's joints, parents first, with where each is at rest, in metres. A joint's node has its number. */
public enum Bone {
    HIPS(0, "", 0, 0.92),
    SPINE(1, "HIPS", 0, 1.06),
    CHEST(2, "SPINE", 0, 1.24),
    NECK(3, "CHEST", 0, 1.42),
    HEAD(4, "NECK", 0, 1.5),
    LEFT_ARM(5, "CHEST", 0.235, 1.36),
    LEFT_FOREARM(6, "LEFT_ARM", 0.235, 1.1),
    LEFT_HAND(7, "LEFT_FOREARM", 0.235, 0.87),
    RIGHT_ARM(8, "CHEST", -0.235, 1.36),
    RIGHT_FOREARM(9, "RIGHT_ARM", -0.235, 1.1),
    RIGHT_HAND(10, "RIGHT_FOREARM", -0.235, 0.87),
    LEFT_THIGH(11, "HIPS", 0.085, 0.88),
    LEFT_SHIN(12, "LEFT_THIGH", 0.085, 0.48),
    LEFT_FOOT(13, "LEFT_SHIN", 0.085, 0.1),
    RIGHT_THIGH(14, "HIPS", -0.085, 0.88),
    RIGHT_SHIN(15, "RIGHT_THIGH", -0.085, 0.48),
    RIGHT_FOOT(16, "RIGHT_SHIN", -0.085, 0.1);

    public final int node;
    final double x;
    final double y;
    private final String parent;

    Bone(int node, String parent, double x, double y) {
        this.node = node;
        this.parent = parent;
        this.x = x;
        this.y = y;
    }

    Optional<Bone> parent() {
        return parent.isEmpty() ? Optional.empty() : Optional.of(valueOf(parent));
    }

    /** The next joint down a limb. */
    Bone next() {
        return values()[node + 1];
    }

    /** The nodes of this joint and all below it. */
    public List<Integer> subtree() {
        return Stream.concat(
                        Stream.of(node),
                        Arrays.stream(values())
                                .filter(other -> other.parent.equals(name()))
                                .flatMap(child -> child.subtree().stream()))
                .toList();
    }

    /** LEFT_ARM is named LeftArm. */
    String title() {
        return Arrays.stream(name().split("_", -1))
                .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining());
    }
}
