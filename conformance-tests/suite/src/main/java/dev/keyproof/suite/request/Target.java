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
        JOINTS,
        VISIBLE,
        INSTANCES,
        VIEW;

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
        POSITIONS(3),
        NORMALS(3),
        TANGENTS(4),
        TEXCOORDS(2),
        COLORS(4);

        private final int width;

        Attribute(int width) {
            this.width = width;
        }

        /** How many numbers each vertex has. */
        public int width() {
            return width;
        }

        /** Whether {@code target} is this attribute of some primitive. */
        public boolean isOf(Target target) {
            return target instanceof OfVertices vertices && vertices.attribute() == this;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What can be read from an action. Loops and finishes are the numbers of events so far. */
    enum State {
        TIME,
        WEIGHT,
        FINISHED,
        LOOPS,
        FINISHES;

        /** Whether {@code target} is this state of some action. */
        public boolean isOf(Target target) {
            return target instanceof OfAction action && action.state() == this;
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
        /** The vertex whose numbers hold this offset. */
        public int vertexAt(int offset) {
            return offset / attribute.width();
        }

        @Override
        public String toString() {
            return path(this) + "primitives/" + primitive + "/" + attribute;
        }
    }

    /** A property of a camera, light, material or texture transform, by its JSON pointer. */
    record Pointed(String pointer) implements Target {
        @Override
        public String toString() {
            return "pointer" + pointer;
        }
    }

    /** The state of the action for the animation with this index. */
    record OfAction(int clip, State state) implements Target {
        @Override
        public String toString() {
            return "actions/" + clip + "/" + state;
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
