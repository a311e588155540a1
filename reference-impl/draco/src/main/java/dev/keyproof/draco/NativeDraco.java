package dev.keyproof.draco;

import de.javagl.jgltf.model.Accessors;
import de.javagl.jgltf.model.ElementType;
import de.javagl.jgltf.model.GltfConstants;
import dev.keyproof.gltf.DracoDecoder;
import dev.keyproof.gltf.GltfReader;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import org.lwjgl.assimp.AIFace;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.AIVector3D;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryUtil;

/**
 * Pass one to {@link GltfReader#withDraco}. It uses the Draco library inside assimp, whose natives are included for Linux
 * on x86-64 and arm64; elsewhere decoding throws a {@link LinkageError} unless LWJGL's natives for that system are on the
 * class path.
 *
 * <p>Assimp reaches that library only through its glTF importer, which converts the attributes that it knows and renumbers
 * the vertices of an indexed mesh. So it is never shown the model, only a file of one primitive made for each question.
 */
public final class NativeDraco implements DracoDecoder {
    private static final int VECTOR_BYTES = 12;
    private static final int COLOR_BYTES = 16;

    /** Floats count exactly up to here. */
    private static final int MOST_VERTICES = 1 << 24;

    /** A decoder; the native library loads on first use. */
    public NativeDraco() {}

    /** Without indices the order stays. A position is copied byte for byte whatever its type, and so is a colour of floats. */
    @Override
    public byte[] attribute(byte[] compressed, int id, String type, int componentType, int count) {
        int size = ElementType.valueOf(type).getNumComponents()
                * Accessors.getNumBytesForAccessorComponentType(componentType);
        boolean asColor = size > VECTOR_BYTES;
        if (asColor && (!type.equals("VEC4") || componentType != GltfConstants.GL_FLOAT)) {
            throw new IllegalArgumentException(
                    "a vertex attribute cannot be a " + type + " of the type " + componentType);
        }
        Carrier file = new Carrier(compressed, checked(count));
        file.addCompressed(asColor ? "COLOR_0" : "POSITION", id, type, componentType);
        return imported(file, mesh -> {
            require(mesh.mNumVertices() == count && (!asColor || mesh.mColors(0) != null));
            int stride = asColor ? COLOR_BYTES : VECTOR_BYTES;
            long address = asColor
                    ? Objects.requireNonNull(mesh.mColors(0)).address()
                    : mesh.mVertices().address();
            ByteBuffer copied = MemoryUtil.memByteBuffer(address, stride * count);
            byte[] packed = new byte[size * count];
            for (int vertex = 0; vertex < count; vertex++) {
                copied.get(stride * vertex, packed, size * vertex, size);
            }
            return packed;
        });
    }

    /** Each vertex carries its own number as its position, which undoes the renumbering. */
    @Override
    public int[] indices(byte[] compressed, int vertexCount, int indexCount) {
        Carrier file = new Carrier(compressed, checked(vertexCount));
        file.addIndices(indexCount);
        return imported(file, mesh -> {
            require(3L * mesh.mNumFaces() == indexCount);
            AIFace.Buffer faces = mesh.mFaces();
            AIVector3D.Buffer numbers = mesh.mVertices();
            int[] indices = new int[indexCount];
            Arrays.setAll(
                    indices,
                    corner -> (int) numbers.get(faces.get(corner / 3).mIndices().get(corner % 3))
                            .x());
            return indices;
        });
    }

    private static int checked(int vertexCount) {
        if (vertexCount < 1 || vertexCount > MOST_VERTICES) {
            throw new IllegalArgumentException(
                    "a Draco primitive may have from 1 to " + MOST_VERTICES + " vertices, not " + vertexCount);
        }
        return vertexCount;
    }

    private static void require(boolean fits) {
        if (!fits) {
            throw new IllegalArgumentException(
                    "the Draco data does not have the vertices and triangles that its accessors declare");
        }
    }

    /** Assimp keeps its last error in one place for all threads. */
    private static synchronized <T> T imported(Carrier file, Function<AIMesh, T> read) {
        byte[] bytes = file.toBytes();
        ByteBuffer memory = MemoryUtil.memAlloc(bytes.length).put(bytes).flip();
        AIScene scene = null;
        try {
            scene = Assimp.aiImportFileFromMemory(memory, 0, "gltf");
            if (scene == null || scene.mNumMeshes() != 1) {
                throw new IllegalArgumentException("the Draco data is damaged, or does not fit its accessors");
            }
            return read.apply(
                    AIMesh.create(Objects.requireNonNull(scene.mMeshes()).get(0)));
        } finally {
            Assimp.aiReleaseImport(scene);
            MemoryUtil.memFree(memory);
        }
    }
}
