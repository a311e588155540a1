package dev.keyproof.benchmarks;

import dev.keyproof.deform.Deformation;
import dev.keyproof.gpu.BoneStorage;
import dev.keyproof.gpu.GpuScene;
import dev.keyproof.gpu.Renderer;
import dev.keyproof.scene.Scene;
import dev.keyproof.scene.Vertices;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** Skinning 10,000 positions and normals by 4 of 64 joints. The GPU's figures include reading the result back. */
public class SkinningBenchmark extends Measured {
    private static final int JOINTS = 64;

    private final Scene scene = new Scene(Workload.skinned(JOINTS, 10_000));
    private final Renderer renderer = new Renderer();
    private final GpuScene inUniformBuffer = renderer.load(scene, BoneStorage.UNIFORM_BUFFER);
    private final GpuScene inTexture = renderer.load(scene, BoneStorage.TEXTURE);

    @Setup(Level.Trial)
    public void pose() {
        scene.pose(scene.model().clips().get(0), 0.3);
    }

    @TearDown(Level.Trial)
    public void free() {
        renderer.close();
    }

    @Benchmark
    public Vertices cpu() {
        return Deformation.worldVertices(
                scene.node(JOINTS), scene.model().primitives(JOINTS).get(0));
    }

    @Benchmark
    public Vertices uniformBuffer() {
        return inUniformBuffer.readVertices(JOINTS, 0);
    }

    @Benchmark
    public Vertices texture() {
        return inTexture.readVertices(JOINTS, 0);
    }
}
