package dev.keyproof.gpu;

import dev.keyproof.curve.VecArray;
import dev.keyproof.scene.Influences;
import dev.keyproof.scene.Primitive;
import dev.keyproof.scene.Vertices;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lwjgl.opengl.GL33C;

/** A primitive's vertices, influences and morph targets on the GPU. */
final class GpuPrimitive {
    private static final int MOST_INFLUENCES = 8;

    private final Primitive primitive;
    private final int vertexArray;
    private final DataTexture morphDeltas;

    GpuPrimitive(GlObjects owner, Primitive primitive) {
        this.primitive = primitive;
        vertexArray = owner.vertexArray();
        GL33C.glBindVertexArray(vertexArray);
        attribute(owner, 0, 3, floats(primitive.vertices().positions()));
        attribute(
                owner,
                1,
                3,
                primitive.vertices().normals().map(GpuPrimitive::floats).orElse(new float[3 * vertexCount()]));
        primitive.influences().ifPresent(influences -> influenceAttributes(owner, influences));
        primitive.indices().ifPresent(indices -> {
            GL33C.glBindBuffer(GL33C.GL_ELEMENT_ARRAY_BUFFER, owner.buffer());
            GL33C.glBufferData(
                    GL33C.GL_ELEMENT_ARRAY_BUFFER,
                    Arrays.stream(indices.toArray())
                            .mapToInt(index -> (int) index)
                            .toArray(),
                    GL33C.GL_STATIC_DRAW);
        });
        morphDeltas = new DataTexture(owner, DataTexture.Unit.MORPH_DELTAS);
        morphDeltas.upload(deltaTexels());
    }

    private int vertexCount() {
        return primitive.vertices().count();
    }

    /** Each vertex's eight heaviest influences, as two sets of four whose weights sum to 1. */
    private static void influenceAttributes(GlObjects owner, Influences influences) {
        int count = influences.joints().count();
        float[][] joints = new float[2][4 * count];
        float[][] weights = new float[2][4 * count];
        for (int vertex = 0; vertex < count; vertex++) {
            double[] shares = influences.normalizedWeights(vertex);
            List<Integer> heaviest = IntStream.range(0, shares.length)
                    .filter(slot -> shares[slot] != 0)
                    .boxed()
                    .sorted(Comparator.comparingDouble(slot -> -shares[slot]))
                    .limit(MOST_INFLUENCES)
                    .toList();
            double kept = heaviest.stream().mapToDouble(slot -> shares[slot]).sum();
            for (int rank = 0; rank < heaviest.size(); rank++) {
                joints[rank / 4][4 * vertex + rank % 4] = influences.joint(vertex, heaviest.get(rank));
                weights[rank / 4][4 * vertex + rank % 4] = (float) (shares[heaviest.get(rank)] / kept);
            }
        }
        for (int set = 0; set < 2; set++) {
            attribute(owner, 2 + 2 * set, 4, joints[set]);
            attribute(owner, 3 + 2 * set, 4, weights[set]);
        }
    }

    private float[] deltaTexels() {
        float[] texels = new float[8 * vertexCount() * primitive.morphTargets().size()];
        int start = 0;
        for (Vertices target : primitive.morphTargets()) {
            float[] positions = floats(target.positions());
            float[] normals = target.normals()
                    .filter(unused -> primitive.vertices().normals().isPresent())
                    .map(GpuPrimitive::floats)
                    .orElse(new float[positions.length]);
            for (int vertex = 0; vertex < vertexCount(); vertex++, start += 8) {
                System.arraycopy(positions, 3 * vertex, texels, start, 3);
                System.arraycopy(normals, 3 * vertex, texels, start + 4, 3);
            }
        }
        return texels;
    }

    private static void attribute(GlObjects owner, int location, int width, float[] data) {
        GL33C.glBindBuffer(GL33C.GL_ARRAY_BUFFER, owner.buffer());
        GL33C.glBufferData(GL33C.GL_ARRAY_BUFFER, data, GL33C.GL_STATIC_DRAW);
        GL33C.glEnableVertexAttribArray(location);
        GL33C.glVertexAttribPointer(location, width, GL33C.GL_FLOAT, false, 0, 0);
    }

    private static float[] floats(VecArray vectors) {
        double[] numbers = vectors.toArray();
        float[] floats = new float[numbers.length];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = (float) numbers[i];
        }
        return floats;
    }

    void bind(ShaderProgram program) {
        GL33C.glBindVertexArray(vertexArray);
        morphDeltas.bind();
        program.set("vertexCount", vertexCount());
        program.set("targetCount", primitive.morphTargets().size());
        program.set(
                "hasEightInfluences",
                primitive.influences().map(Influences::perVertex).orElse(0) > 4 ? 1 : 0);
        program.set(
                "flatNormals",
                primitive.vertices().normals().isEmpty() && primitive.topology().hasFaces() ? 1 : 0);
    }

    void draw() {
        int mode = switch (primitive.topology()) {
            case POINTS -> GL33C.GL_POINTS;
            case LINES -> GL33C.GL_LINES;
            case LINE_LOOP -> GL33C.GL_LINE_LOOP;
            case LINE_STRIP -> GL33C.GL_LINE_STRIP;
            case TRIANGLES -> GL33C.GL_TRIANGLES;
            case TRIANGLE_STRIP -> GL33C.GL_TRIANGLE_STRIP;
            case TRIANGLE_FAN -> GL33C.GL_TRIANGLE_FAN;
        };
        primitive
                .indices()
                .ifPresentOrElse(
                        indices -> GL33C.glDrawElements(mode, indices.count(), GL33C.GL_UNSIGNED_INT, 0),
                        () -> GL33C.glDrawArrays(mode, 0, vertexCount()));
    }

    /** Runs the bound program on every vertex once, and returns what it put out, by transform feedback. */
    Vertices capture(GlObjects scratch) {
        float[] captured = new float[6 * vertexCount()];
        GL33C.glBindBufferBase(GL33C.GL_TRANSFORM_FEEDBACK_BUFFER, 0, scratch.buffer());
        GL33C.glBufferData(
                GL33C.GL_TRANSFORM_FEEDBACK_BUFFER,
                (long) Float.BYTES * Math.max(captured.length, 1),
                GL33C.GL_STREAM_READ);
        GL33C.glEnable(GL33C.GL_RASTERIZER_DISCARD);
        GL33C.glBeginTransformFeedback(GL33C.GL_POINTS);
        GL33C.glDrawArrays(GL33C.GL_POINTS, 0, vertexCount());
        GL33C.glEndTransformFeedback();
        GL33C.glDisable(GL33C.GL_RASTERIZER_DISCARD);
        GL33C.glGetBufferSubData(GL33C.GL_TRANSFORM_FEEDBACK_BUFFER, 0, captured);
        return new Vertices(
                everyOtherVector(captured, 0),
                primitive.vertices().normals().map(unused -> everyOtherVector(captured, 3)));
    }

    private static VecArray everyOtherVector(float[] interleaved, int start) {
        double[] numbers = new double[interleaved.length / 2];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = interleaved[i / 3 * 6 + start + i % 3];
        }
        return VecArray.of(3, numbers);
    }
}
