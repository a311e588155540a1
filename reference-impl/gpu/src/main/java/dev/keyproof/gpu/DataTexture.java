package dev.keyproof.gpu;

import java.util.Arrays;
import org.lwjgl.opengl.GL33C;

/** Floats for the vertex shader to fetch, four to a texel of an RGBA32F texture, on one texture unit. */
final class DataTexture {
    private final int longestSide = GL33C.glGetInteger(GL33C.GL_MAX_TEXTURE_SIZE);

    private final int name;
    private final Unit unit;

    /** The texture units, each with the name of its sampler in the shader. */
    enum Unit {
        MORPH_DELTAS(0, "morphDeltas"),
        MORPH_WEIGHTS(1, "morphWeights"),
        BONES(2, "bones");

        final int number;
        final String sampler;

        Unit(int number, String sampler) {
            this.number = number;
            this.sampler = sampler;
        }
    }

    DataTexture(GlObjects owner, Unit unit) {
        this.name = owner.texture();
        this.unit = unit;
        bind();
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_MIN_FILTER, GL33C.GL_NEAREST);
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_MAG_FILTER, GL33C.GL_NEAREST);
    }

    void upload(float[] floats) {
        int texels = Math.max(1, floats.length / 4);
        int width = Math.min(texels, longestSide);
        int height = (texels + width - 1) / width;
        if (height > longestSide) {
            throw new IllegalArgumentException(unit.sampler + " needs " + texels
                    + " texels, and this driver's textures have at most " + longestSide + " on a side");
        }
        bind();
        GL33C.glTexImage2D(
                GL33C.GL_TEXTURE_2D,
                0,
                GL33C.GL_RGBA32F,
                width,
                height,
                0,
                GL33C.GL_RGBA,
                GL33C.GL_FLOAT,
                floats.length == 4 * width * height ? floats : Arrays.copyOf(floats, 4 * width * height));
    }

    void bind() {
        GL33C.glActiveTexture(GL33C.GL_TEXTURE0 + unit.number);
        GL33C.glBindTexture(GL33C.GL_TEXTURE_2D, name);
    }
}
