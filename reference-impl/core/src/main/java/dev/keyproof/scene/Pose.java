package dev.keyproof.scene;

import dev.keyproof.curve.Vec;
import java.util.Arrays;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/**
 * The local transforms and world matrices of all of a scene's nodes, in flat arrays by node index. A frame then reads
 * memory in order, which is what keeps a crowd as cheap for each joint as one character.
 */
final class Pose {
    private static final int LOCAL_SIZE = Slots.PER_NODE * Slots.WIDTH;

    private static final int SIZE = FlatMatrices.SIZE;

    private int[] parentsFirst = {};
    private int[] parents = {};
    private double[] locals = {};
    private double[] worlds = {};

    /** Each stands in for its node's three parts until one is set, because splitting a matrix can lose a little of it. */
    private @Nullable Vec[] authoredMatrices = {};

    private boolean anyMatrix;

    /** The matrix objects that callers have asked for, which follow their nodes from then on. */
    private @Nullable Matrix4d[] views = {};

    /** The nodes that have been set since the last update; during one, those below them too. */
    private boolean[] stale = {};

    private boolean anyStale;
    private int count;

    /** The world matrix that the roots hang below. */
    private double[] anchor = FlatMatrices.identity();

    /** Makes room for the nodes with indices below {@code nodes}. */
    void reserve(int nodes) {
        if (nodes > parents.length) {
            int room = Math.max(nodes, parents.length * 3 / 2);
            parentsFirst = Arrays.copyOf(parentsFirst, room);
            parents = Arrays.copyOf(parents, room);
            locals = Arrays.copyOf(locals, LOCAL_SIZE * room);
            worlds = Arrays.copyOf(worlds, SIZE * room);
            authoredMatrices = Arrays.copyOf(authoredMatrices, room);
            views = Arrays.copyOf(views, room);
            stale = Arrays.copyOf(stale, room);
        }
    }

    /** Adds a node whose parent, if it has one, has been added. */
    void add(int node, int parent) {
        reserve(node + 1);
        parentsFirst[count++] = node;
        parents[node] = parent;
    }

    int count() {
        return count;
    }

    private static int startOf(int node, NodeProperty part) {
        return Slots.WIDTH * Slots.of(node, part);
    }

    double[] get(int node, NodeProperty part) {
        int start = startOf(node, part);
        return Arrays.copyOfRange(locals, start, start + (part == NodeProperty.ROTATION ? 4 : 3));
    }

    void set(int node, NodeProperty part, double[] value) {
        System.arraycopy(value, 0, locals, startOf(node, part), part == NodeProperty.ROTATION ? 4 : 3);
        markSet(node, node + 1);
    }

    void setSlots(double[] values, int first, int end) {
        System.arraycopy(values, Slots.WIDTH * first, locals, Slots.WIDTH * first, Slots.WIDTH * (end - first));
        markSet(first / Slots.PER_NODE, (end + Slots.PER_NODE - 1) / Slots.PER_NODE);
    }

    private void markSet(int firstNode, int endNode) {
        if (anyMatrix) {
            Arrays.fill(authoredMatrices, firstNode, endNode, null);
        }
        Arrays.fill(stale, firstNode, endNode, true);
        anyStale = true;
    }

    /** For a node whose parts have just been set. */
    void setMatrix(int node, Vec matrix) {
        authoredMatrices[node] = matrix;
        anyMatrix = true;
    }

    @Nullable
    Vec authoredMatrix(int node) {
        return authoredMatrices[node];
    }

    /** Hangs the roots below a node of another pose, which must be up to date. */
    void hangBelow(Pose holder, int node) {
        if (!Arrays.equals(anchor, 0, SIZE, holder.worlds, SIZE * node, SIZE * (node + 1))) {

            System.arraycopy(holder.worlds, SIZE * node, anchor, 0, SIZE);
            markAllStale();
        }
    }

    void detach() {
        anchor = FlatMatrices.identity();
        markAllStale();
    }

    private void markAllStale() {
        Arrays.fill(stale, true);
        anyStale = true;
    }

    /** Recomputes the stale subtrees, has the skeletons follow, and returns how many nodes that took. */
    int update(List<Skeleton> skeletons) {
        if (!anyStale) {
            return 0;
        }
        int recomputed = 0;
        for (int i = 0; i < count; i++) {
            int node = parentsFirst[i];
            if (stale[node] || (parents[node] != ModelNode.NONE && stale[parents[node]])) {
                stale[node] = true;
                placeInWorld(node);
                recomputed++;
            }
        }
        for (int i = 0; i < skeletons.size(); i++) {
            skeletons.get(i).refresh(worlds, stale);
        }
        Arrays.fill(stale, false);
        anyStale = false;
        return recomputed;
    }

    /** The fast equivalent of {@link SceneNode#composeWorld}. The parent must be up to date. */
    private void placeInWorld(int node) {
        boolean isRoot = parents[node] == ModelNode.NONE;
        double[] above = isRoot ? anchor : worlds;
        int at = isRoot ? 0 : SIZE * parents[node];
        Vec authored = anyMatrix ? authoredMatrices[node] : null;
        if (authored == null) {
            FlatMatrices.compose(above, at, locals, LOCAL_SIZE * node, worlds, SIZE * node);
        } else {
            FlatMatrices.multiply(above, at, authored, worlds, SIZE * node);
        }
        Matrix4d view = views[node];
        if (view != null) {
            FlatMatrices.get(worlds, SIZE * node, view);
        }
    }

    /** The node's world matrix as of the last update, always in the same object. */
    Matrix4dc world(int node) {
        Matrix4d view = views[node];
        if (view == null) {
            view = FlatMatrices.get(worlds, SIZE * node, new Matrix4d());
            views[node] = view;
        }
        return view;
    }
}
