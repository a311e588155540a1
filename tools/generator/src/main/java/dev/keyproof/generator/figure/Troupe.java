package dev.keyproof.generator.figure;

import dev.keyproof.document.ClipBuilder;
import dev.keyproof.document.Data;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.generator.gltf.Models;
import dev.keyproof.io.AtomicFiles;
import dev.keyproof.scene.NodeProperty;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A character the size of a game's, for measuring speed: 41 joints, 4,920 vertices and 76 clips, in 3.6 MB. */
public final class Troupe {
    public static final int CLIPS = 76;

    private static final int LIMBS = 5;
    private static final int JOINTS_IN_A_LIMB = 8;
    private static final double BONE = 0.12;

    private Troupe() {}

    /** Every clip has a translation, a rotation and a scale for every joint, at 30 keys a second. */
    public static ModelBuilder build(int clips) {
        ModelBuilder model = new ModelBuilder();
        List<NodeBuilder> joints = new ArrayList<>(List.of(model.node("Root")));
        Surface skin = new Surface(24);
        for (int limb = 0; limb < LIMBS; limb++) {
            for (int link = 0; link < JOINTS_IN_A_LIMB; link++) {
                joints.add(model.node("Limb" + limb + "Joint" + link)
                        .below(joints.get(link == 0 ? 0 : joints.size() - 1))
                        .at(restOf(joints.size())));
            }
            int first = 1 + limb * JOINTS_IN_A_LIMB;
            for (int ring = 0; ring <= 5 * JOINTS_IN_A_LIMB; ring++) {
                int upper = first + Math.min(ring / 5, JOINTS_IN_A_LIMB - 1);
                skin.ring(
                        restOf(first)[0],
                        BONE * (1 + ring / 5.0),
                        0,
                        0.05,
                        0.05,
                        Surface.between(upper == first ? 0 : upper - 1, upper, 0.5 + ring % 5 / 5.0));
            }
            skin.end();
        }
        model.node("Body").showing(skin.addSkinnedTo(model.mesh())).skinnedBy(model.skinAtRest(joints));
        IntStream.range(0, clips).forEach(clip -> addClip(model, joints, clip));
        return model;
    }

    private static double[] restOf(int joint) {
        int limb = (joint - 1) / JOINTS_IN_A_LIMB;
        return joint == 0
                ? new double[3]
                : new double[] {(joint - 1) % JOINTS_IN_A_LIMB == 0 ? 0.2 * (limb - 2) : 0, BONE, 0};
    }

    /** As an exporter writes them, the scales and most translations are constant, with one key at each end. */
    private static void addClip(ModelBuilder model, List<NodeBuilder> joints, int number) {
        ClipBuilder clip = model.clip("Move" + number);
        int keys = 9 + number * 7 % 23;
        int everyFrame = model.file().add(Data.of(1, Models.numbers(keys, key -> key / 30.0)));
        int ends = model.file().add(Data.of(1, 0, (keys - 1) / 30.0));
        int unscaled = model.file().add(Data.of(3, 1, 1, 1, 1, 1, 1));
        for (NodeBuilder joint : joints) {
            IntToDoubleFunction swing = key -> StrictMath.sin(0.2 * key + joint.index() + number);
            double[] rest = restOf(joint.index());
            boolean slides = joint.index() % 4 == 0;
            Data places = Data.of(
                    3,
                    Models.numbers(
                            3 * (slides ? keys : 2),
                            at -> rest[at % 3] + (slides ? 0.01 * swing.applyAsDouble(at / 3) : 0)));
            Data turns = Data.of(
                    4,
                    Turns.row(IntStream.range(0, keys)
                            .mapToObj(
                                    key -> Turns.about(1, number % 3, joint.index() % 4, 25 * swing.applyAsDouble(key)))
                            .toArray(double[][]::new)));
            clip.channel(
                            joint,
                            NodeProperty.TRANSLATION,
                            clip.sampler(
                                    ClipBuilder.Mode.LINEAR,
                                    slides ? everyFrame : ends,
                                    model.file().add(places)))
                    .channel(
                            joint,
                            NodeProperty.ROTATION,
                            clip.sampler(
                                    ClipBuilder.Mode.LINEAR,
                                    everyFrame,
                                    model.file().add(turns)))
                    .channel(joint, NodeProperty.SCALE, clip.sampler(ClipBuilder.Mode.LINEAR, ends, unscaled));
        }
    }

    /** Writes it to the .glb file that the one argument names. */
    public static void main(String[] arguments) {
        AtomicFiles.write(Path.of(arguments[0]), build(CLIPS).toGlb());
    }
}
