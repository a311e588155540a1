package dev.keyproof.gltf;

/** Decodes one meshopt-compressed buffer view. The keyproof-meshopt module has the implementation. */
public interface MeshoptDecoder {
    /**
     * The {@code count} elements of {@code byteStride} bytes each. The parameters are the extension's members.
     *
     * @throws IllegalArgumentException if the data or the parameters are malformed, or decoding is not available
     */
    byte[] decode(byte[] compressed, int count, int byteStride, String mode, String filter);
}
