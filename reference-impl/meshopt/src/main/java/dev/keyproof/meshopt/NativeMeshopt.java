package dev.keyproof.meshopt;

import dev.keyproof.gltf.GltfReader;
import dev.keyproof.gltf.MeshoptDecoder;
import java.nio.ByteBuffer;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;

/**
 * Pass one to {@link GltfReader#withMeshopt}. Natives are included for Linux, Windows and macOS on x86-64 and arm64; elsewhere decoding
 * throws a {@link LinkageError} unless LWJGL's natives for that system are on the class path.
 */
public final class NativeMeshopt implements MeshoptDecoder {
    private static final int LARGEST_STRIDE = 256;

    /** A decoder; the native library loads on first use. */
    public NativeMeshopt() {}

    @Override
    public byte[] decode(byte[] compressed, int count, int byteStride, String mode, String filter) {
        check(count, byteStride, mode, filter);
        ByteBuffer source = MemoryUtil.memAlloc(Math.max(compressed.length, 1))
                .put(compressed)
                .flip();
        ByteBuffer plain = MemoryUtil.memCalloc(count, byteStride);
        try {
            int status = switch (mode) {
                case "ATTRIBUTES" -> MeshOptimizer.meshopt_decodeVertexBuffer(plain, count, byteStride, source);
                case "TRIANGLES" -> MeshOptimizer.meshopt_decodeIndexBuffer(plain, count, byteStride, source);
                default -> MeshOptimizer.meshopt_decodeIndexSequence(plain, count, byteStride, source);
            };
            if (status != 0) {
                throw new IllegalArgumentException("the meshopt data is damaged or truncated");
            }
            switch (filter) {
                case "OCTAHEDRAL" -> MeshOptimizer.meshopt_decodeFilterOct(plain, count, byteStride);
                case "QUATERNION" -> MeshOptimizer.meshopt_decodeFilterQuat(plain, count, byteStride);
                case "EXPONENTIAL" -> MeshOptimizer.meshopt_decodeFilterExp(plain, count, byteStride);
                default -> {}
            }
            byte[] bytes = new byte[plain.remaining()];
            plain.get(0, bytes);
            return bytes;
        } finally {
            MemoryUtil.memFree(source);
            MemoryUtil.memFree(plain);
        }
    }

    /** The native code trusts its parameters, so anything that the extension forbids is stopped here. */
    private static void check(int count, int byteStride, String mode, String filter) {
        boolean indices = (byteStride == 2 || byteStride == 4) && filter.equals("NONE");
        boolean fitsMode = switch (mode) {
            case "ATTRIBUTES" -> byteStride > 0 && byteStride % 4 == 0 && byteStride <= LARGEST_STRIDE;
            case "TRIANGLES" -> indices && count % 3 == 0;
            case "INDICES" -> indices;
            default -> throw new IllegalArgumentException("unknown meshopt mode '" + mode + "'");
        };
        boolean fitsFilter = switch (filter) {
            case "NONE", "EXPONENTIAL" -> true;
            case "OCTAHEDRAL" -> byteStride == 4 || byteStride == 8;
            case "QUATERNION" -> byteStride == 8;
            default ->
                throw new IllegalArgumentException(
                        "the meshopt filter '" + filter + "' is not one for geometry or animation");
        };
        if (count == 0 || !fitsMode || !fitsFilter) {
            throw new IllegalArgumentException(count + " elements of " + byteStride
                    + " bytes do not fit the meshopt mode " + mode + " with the filter " + filter);
        }
    }
}
