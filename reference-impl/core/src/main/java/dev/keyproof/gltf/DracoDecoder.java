package dev.keyproof.gltf;

/**
 * Decodes one primitive of KHR_draco_mesh_compression. The keyproof-draco module has the implementation. Both methods
 * throw {@link IllegalArgumentException} if the data is malformed or does not fit the other parameters.
 */
public interface DracoDecoder {
    /** What to tell a user who has no decoder. */
    String MISSING =
            "KHR_draco_mesh_compression needs the keyproof-draco module, whose natives are for Linux; or decompress the file with 'npx @gltf-transform/cli copy IN OUT.glb'";

    /**
     * One attribute of every vertex, tightly packed and little-endian, in the order that morph targets rely on.
     *
     * @param id the attribute's id in the compressed data
     * @param type with {@code componentType} and {@code count}, the members of the attribute's accessor
     */
    byte[] attribute(byte[] compressed, int id, String type, int componentType, int count);

    /** Three indices for each triangle. */
    int[] indices(byte[] compressed, int vertexCount, int indexCount);
}
