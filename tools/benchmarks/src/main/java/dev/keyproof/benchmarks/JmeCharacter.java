package dev.keyproof.benchmarks;

import com.jme3.anim.AnimClip;
import com.jme3.anim.AnimComposer;
import com.jme3.anim.AnimTrack;
import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.anim.TransformTrack;
import com.jme3.anim.tween.action.BlendAction;
import com.jme3.anim.tween.action.LinearBlendSpace;
import com.jme3.math.Matrix4f;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import dev.keyproof.curve.KeyTimes;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.Track;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The workload on jMonkeyEngine's composer and armature. */
final class JmeCharacter implements Animated {
    private final AnimComposer composer = new AnimComposer();
    private final Armature armature;

    /** Makes characters that share their keys, as jMonkeyEngine's clones of a model do. */
    static Supplier<Animated> copiesOf(Model model) {
        Map<Clip, List<TransformTrack>> keys = new HashMap<>();
        model.clips()
                .forEach(clip -> keys.put(
                        clip,
                        IntStream.range(0, model.nodes().size())
                                .mapToObj(joint -> track(clip.tracks().subList(3 * joint, 3 * joint + 3)))
                                .toList()));
        return () -> new JmeCharacter(model, keys);
    }

    private JmeCharacter(Model model, Map<Clip, List<TransformTrack>> keys) {
        Joint[] joints =
                model.nodes().stream().map(node -> new Joint(node.name())).toArray(Joint[]::new);
        for (int joint = 1; joint < joints.length; joint++) {
            joints[model.nodes().get(joint).parent()].addChild(joints[joint]);
        }
        armature = new Armature(joints);
        armature.saveBindPose();
        for (Clip clip : model.clips()) {
            List<TransformTrack> shared = Objects.requireNonNull(keys.get(clip));
            AnimClip converted = new AnimClip(clip.name());
            converted.setTracks(IntStream.range(0, joints.length)
                    .mapToObj(joint -> aimedAt(joints[joint], shared.get(joint)))
                    .toArray(AnimTrack<?>[]::new));
            composer.addAnimClip(converted);
        }
        BlendAction blend = composer.actionBlended("Both", new LinearBlendSpace(0, 1), "A", "B");
        blend.getBlendSpace().setValue(0.5f);
        blend.setTransitionLength(0);
        composer.setCurrentAction("Both");
    }

    private static TransformTrack aimedAt(Joint joint, TransformTrack shared) {
        TransformTrack own = shared.jmeClone();
        own.setTarget(joint);
        return own;
    }

    private static TransformTrack track(List<Track> parts) {
        KeyTimes keys = parts.get(0).keyframes().times();
        float[] times = new float[keys.count()];
        Vector3f[] translations = new Vector3f[times.length];
        Quaternion[] rotations = new Quaternion[times.length];
        Vector3f[] scales = new Vector3f[times.length];
        for (int key = 0; key < times.length; key++) {
            double[] turn = parts.get(1).keyframes().values().get(key);
            times[key] = (float) keys.get(key);
            translations[key] = vector(parts.get(0).keyframes().values().get(key));
            rotations[key] = new Quaternion((float) turn[0], (float) turn[1], (float) turn[2], (float) turn[3]);
            scales[key] = vector(parts.get(2).keyframes().values().get(key));
        }
        return new TransformTrack(new Joint(), times, translations, rotations, scales);
    }

    private static Vector3f vector(double[] v) {
        return new Vector3f((float) v[0], (float) v[1], (float) v[2]);
    }

    @Override
    public Matrix4f[] play(double seconds) {
        composer.update((float) seconds);
        armature.update();
        return armature.computeSkinningMatrices();
    }

    @Override
    public Matrix4f[] seek(double time) {
        composer.setTime(time);
        return play(0);
    }
}
