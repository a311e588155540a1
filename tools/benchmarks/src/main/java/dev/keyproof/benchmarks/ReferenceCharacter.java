package dev.keyproof.benchmarks;

import dev.keyproof.mixer.Action;
import dev.keyproof.mixer.Mixer;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.Scene;
import dev.keyproof.scene.Skeleton;

/** The workload on the reference's mixer. */
final class ReferenceCharacter implements Animated {
    private final Mixer mixer;
    private final Action first;
    private final Action second;
    private final Skeleton skeleton;

    ReferenceCharacter(Model model) {
        Scene scene = new Scene(model);
        mixer = new Mixer(scene);
        first = mixer.clipAction(model.clips().get(0)).setWeight(0.5).play();
        second = mixer.clipAction(model.clips().get(1)).setWeight(0.5).play();
        skeleton = scene.skeletons().get(0);
    }

    @Override
    public float[] play(double seconds) {
        mixer.update(seconds);
        return skeleton.boneMatrices();
    }

    @Override
    public float[] seek(double time) {
        first.seek(time);
        second.seek(time);
        return play(0);
    }
}
