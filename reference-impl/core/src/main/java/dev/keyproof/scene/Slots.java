package dev.keyproof.scene;

/**
 * The layout of a flat pose: one array with a slot for the translation, the rotation and the scale of each node in turn.
 * Every slot has room for a quaternion.
 */
public final class Slots {
    /** The numbers in a slot. Slot s starts at {@code WIDTH * s}. */
    public static final int WIDTH = 4;

    /** The slots of one node. */
    public static final int PER_NODE = 3;

    private Slots() {}

    /** The slot of a node's translation, rotation or scale. */
    public static int of(int node, NodeProperty part) {
        return PER_NODE * node
                + switch (part) {
                    case TRANSLATION -> 0;
                    case ROTATION -> 1;
                    case SCALE -> 2;
                    case WEIGHTS -> throw new IllegalArgumentException("morph weights have no slot");
                };
    }

    /** Whether a slot holds a rotation. */
    public static boolean isRotation(int slot) {
        return slot % PER_NODE == 1;
    }

    /** Copies one slot's numbers, from {@code from[start]} on to {@code to[at]} on. */
    public static void copy(double[] from, int start, double[] to, int at) {
        to[at] = from[start];
        to[at + 1] = from[start + 1];
        to[at + 2] = from[start + 2];
        to[at + 3] = from[start + 3];
    }
}
