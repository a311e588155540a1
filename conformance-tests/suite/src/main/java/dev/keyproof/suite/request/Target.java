package dev.keyproof.suite.request;

import java.util.Locale;

/** Something to observe. Its {@code toString()} gives the name that files and the protocol use. */
public sealed interface Target {
    /** The picture that a request's view describes. */
    Target IMAGE = new Image();

    /** What can be read from a node. */
    enum Part {
        TRANSLATION,
        ROTATION,
        SCALE,
        WEIGHTS,
        WORLD,
        JOINTS;

        /** Whether {@code target} is this part of some node. */
        public boolean isOf(Target target) {
            return target instanceof OfNode ofNode && ofNode.part() == this;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What can be read from each deformed vertex. */
    enum Attribute {
        POSITIONS,
        NORMALS;

        /** Whether {@code target} is this attribute of some primitive. */
        public boolean isOf(Target target) {
            return target instanceof OfVertices vertices && vertices.attribute() == this;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A target that belongs to a node. */
    sealed interface InModel extends Target {
        /** Whether the node is in the model that a script attached, and not in the input. */
        boolean attached();

        int node();
    }

    /** A value of a node. */
    record OfNode(boolean attached, int node, Part part) implements InModel {
        @Override
        public String toString() {
            return path(this) + part;
        }
    }

    /** Every vertex of one primitive of a node's mesh, in world space. */
    record OfVertices(boolean attached, int node, int primitive, Attribute attribute) implements InModel {
        @Override
        public String toString() {
            return path(this) + "primitives/" + primitive + "/" + attribute;
        }
    }

    /** See {@link #IMAGE}. */
    record Image() implements Target {
        @Override
        public String toString() {
            return "image";
        }
    }

    /** A track, a token, or the {@code value} of a spline. */
    record Curve(String name) implements Target {
        @Override
        public String toString() {
            return name;
        }
    }

    /** What one player gives a track's target. */
    record OfPlayer(int player, String name) implements Target {
        @Override
        public String toString() {
            return "players/" + player + "/" + name;
        }
    }

    /** A value of a node of the input. */
    static OfNode of(int node, Part part) {
        return new OfNode(false, node, part);
    }

    private static String path(InModel target) {
        return (target.attached() ? "attached/nodes/" : "nodes/") + target.node() + "/";
    }
}
