package dev.keyproof.gltf;

import de.javagl.jgltf.model.GltfConstants;
import dev.keyproof.io.JsonPlace;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** How one number is stored in a buffer. */
enum ComponentType {
    BYTE(GltfConstants.GL_BYTE, 1, 127),
    UNSIGNED_BYTE(GltfConstants.GL_UNSIGNED_BYTE, 1, 255),
    SHORT(GltfConstants.GL_SHORT, 2, 32767),
    UNSIGNED_SHORT(GltfConstants.GL_UNSIGNED_SHORT, 2, 65535),
    UNSIGNED_INT(GltfConstants.GL_UNSIGNED_INT, 4, 4294967295.0),
    FLOAT(GltfConstants.GL_FLOAT, 4, 1);

    final int bytes;
    private final int code;
    private final double largest;

    ComponentType(int code, int bytes, double largest) {
        this.code = code;
        this.bytes = bytes;
        this.largest = largest;
    }

    static ComponentType at(JsonPlace place) {
        int wanted = place.count();
        return Arrays.stream(values())
                .filter(type -> type.code == wanted)
                .findFirst()
                .orElseThrow(() -> place.expected("one of 5120, 5121, 5122, 5123, 5125, 5126"));
    }

    double read(ByteBuffer buffer, int offset) {
        return switch (this) {
            case BYTE -> buffer.get(offset);
            case UNSIGNED_BYTE -> Byte.toUnsignedInt(buffer.get(offset));
            case SHORT -> buffer.getShort(offset);
            case UNSIGNED_SHORT -> Short.toUnsignedInt(buffer.getShort(offset));
            case UNSIGNED_INT -> (double) Integer.toUnsignedLong(buffer.getInt(offset));
            case FLOAT -> buffer.getFloat(offset);
        };
    }

    /** A normalised integer as a fraction. The most negative integer means -1, as the one above it does. */
    double normalize(double stored) {
        return this == FLOAT ? stored : Math.max(stored / largest, -1);
    }
}
