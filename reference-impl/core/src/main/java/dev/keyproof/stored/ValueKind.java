package dev.keyproof.stored;

import java.util.OptionalInt;

/** The nine kinds of value. {@link #toString()} gives the name that baked exports use. */
public enum ValueKind {
    /** One number. */
    SCALAR("Scalar", 1),
    /** (x, y). */
    VEC2("Vec2", 2),
    /** (x, y, z), or roll, pitch and yaw. */
    VEC3("Vec3", 3),
    /** Four numbers. */
    VEC4("Vec4", 4),
    /** A rotation (x, y, z, w). */
    QUAT("Quat", 4),
    /** Red, green, blue and alpha, unclamped. */
    COLOR("Color", 4),
    /** A translation, a rotation and a scale: ten numbers in that order. */
    TRANSFORM("Transform", 10),
    /** True or false; never interpolated. */
    BOOL("Bool", 0),
    /** A string; never interpolated. */
    TEXT("Text", 0);

    private final String label;
    private final int width;

    ValueKind(String label, int width) {
        this.label = label;
        this.width = width;
    }

    int width() {
        return width;
    }

    /** Where the quaternion starts among the components, if there is one. */
    OptionalInt rotationStart() {
        return switch (this) {
            case QUAT -> OptionalInt.of(0);
            case TRANSFORM -> OptionalInt.of(3);
            default -> OptionalInt.empty();
        };
    }

    @Override
    public String toString() {
        return label;
    }
}
