package dev.keyproof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.gltf.GltfReader;
import dev.keyproof.mixer.Action;
import dev.keyproof.mixer.Mask;
import dev.keyproof.mixer.Mixer;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.Scene;
import dev.keyproof.scene.SceneNode;
import dev.keyproof.scene.Transform;
import dev.keyproof.spline.Spline;
import dev.keyproof.spline.SplineJson;
import dev.keyproof.spline.SplineKey;
import dev.keyproof.spline.SplineMode;
import dev.keyproof.spline.SplineSampler;
import java.nio.file.Path;

/** The example of docs/library.md, which a test holds to be the same text. */
final class LibraryExample {
    private LibraryExample() {}

    static float[] walkAndWave(Path file) {
        Model model = new GltfReader().read(file); // immutable: share it between characters
        Scene scene = new Scene(model); // one for each character
        Mixer mixer = new Mixer(scene);

        Action walk = mixer.clipAction(model.clip("Walk").orElseThrow()).play();
        Mask upperBody = Mask.below(scene.find("Spine").orElseThrow());
        mixer.clipAction(model.clip("Wave").orElseThrow())
                .setMask(upperBody)
                .setWeight(9)
                .play();
        walk.crossFadeTo(mixer.clipAction(model.clip("Run").orElseThrow()), 0.5);
        SceneNode sword = scene.find("RightHand").orElseThrow().addChild("Sword", Transform.IDENTITY);

        for (int frame = 0; frame < 60; frame++) {
            mixer.update(1.0 / 60); // allocates nothing
        }
        double swordHeight = sword.world().m31();
        float[] boneMatrices = scene.skeletons().get(0).boneMatrices(); // 16 floats a bone, ready to upload
        assertThat(swordHeight).as("the hand is raised above the shoulder").isGreaterThan(1.36);
        return boneMatrices;
    }

    static void editACurve(Path folder) {
        Spline spline = Spline.of(SplineMode.CATMULL_ROM, true, SplineKey.at(0, 0), SplineKey.at(0.5, 1));
        Path saved = folder.resolve("curve.json"); // any folder of yours
        SplineJson.write(spline.insert(SplineKey.at(0.25, 4)).move(2, 0.75), saved);
        double[] value = new SplineSampler(SplineJson.read(saved)).sample(0.25); // {4}
        assertThat(value).containsExactly(4);
    }
}
