package dev.keyproof.gpu;

/** Where the vertex shader reads a skeleton's matrices from. */
public enum BoneStorage {
    /** A uniform buffer, for at most {@link #UNIFORM_BUFFER_JOINTS} joints. */
    UNIFORM_BUFFER,
    /** An RGBA32F texture with four texels for each joint, for any number of joints. */
    TEXTURE;

    /** 128 matrices take half of the 16 KiB that OpenGL guarantees a uniform buffer. */
    public static final int UNIFORM_BUFFER_JOINTS = 128;
}
