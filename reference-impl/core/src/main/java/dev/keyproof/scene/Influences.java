package dev.keyproof.scene;

import dev.keyproof.curve.VecArray;

/**
 * Which joints move each vertex, and how much: all of a primitive's JOINTS_n and WEIGHTS_n sets side by side.
 *
 * @param joints for each vertex, indices into {@link Skin#joints()}
 * @param weights for each vertex, the weights as authored, in the same order
 */
public record Influences(VecArray joints, VecArray weights) {
    /** The number of slots that each vertex has, used or not. */
    public int perVertex() {
        return joints.width();
    }

    /** The joint in one slot of one vertex. It may be out of range where the slot's weight is 0. */
    public int joint(int vertex, int slot) {
        return (int) joints.get(vertex, slot);
    }

    /** The weights of one vertex divided by their sum. If all are 0, the first slot gets 1. */
    public double[] normalizedWeights(int vertex) {
        double[] shares = weights.get(vertex);
        double sum = 0;
        for (double share : shares) {
            sum += share;
        }
        if (sum == 0) {
            shares[0] = 1;
            return shares;
        }
        for (int slot = 0; slot < shares.length; slot++) {
            shares[slot] /= sum;
        }
        return shares;
    }
}
