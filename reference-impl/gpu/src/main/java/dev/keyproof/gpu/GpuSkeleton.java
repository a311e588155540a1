package dev.keyproof.gpu;

import dev.keyproof.scene.Skeleton;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/** A skeleton's bone matrices on the GPU. */
final class GpuSkeleton {
    private final Skeleton skeleton;
    private final @Nullable DataTexture texture;
    private final int buffer;
    private int uploads;

    GpuSkeleton(GlObjects owner, Skeleton skeleton, BoneStorage preferred) {
        this.skeleton = skeleton;
        if (preferred == BoneStorage.TEXTURE || skeleton.size() > BoneStorage.UNIFORM_BUFFER_JOINTS) {
            texture = new DataTexture(owner, DataTexture.Unit.BONES);
            buffer = 0;
        } else {
            texture = null;
            buffer = owner.buffer();
            GL33C.glBindBuffer(GL33C.GL_UNIFORM_BUFFER, buffer);
            GL33C.glBufferData(
                    GL33C.GL_UNIFORM_BUFFER,
                    16L * Float.BYTES * BoneStorage.UNIFORM_BUFFER_JOINTS,
                    GL33C.GL_DYNAMIC_DRAW);
        }
    }

    BoneStorage storage() {
        return texture == null ? BoneStorage.UNIFORM_BUFFER : BoneStorage.TEXTURE;
    }

    /** Sends all the matrices in one call. */
    void upload() {
        uploads++;
        if (texture == null) {
            GL33C.glBindBuffer(GL33C.GL_UNIFORM_BUFFER, buffer);
            GL33C.glBufferSubData(GL33C.GL_UNIFORM_BUFFER, 0, skeleton.boneMatrices());
        } else {
            texture.upload(skeleton.boneMatrices());
        }
    }

    int uploads() {
        return uploads;
    }

    void bind() {
        if (texture == null) {
            GL33C.glBindBufferBase(GL33C.GL_UNIFORM_BUFFER, 0, buffer);
        } else {
            texture.bind();
        }
    }
}
