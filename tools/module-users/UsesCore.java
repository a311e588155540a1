import dev.keyproof.gltf.GltfReader;
import dev.keyproof.mixer.Mixer;
import dev.keyproof.scene.Scene;
import dev.keyproof.spline.Spline;
import dev.keyproof.spline.SplineJson;
import dev.keyproof.spline.SplineKey;
import dev.keyproof.spline.SplineMode;
import java.nio.file.Path;

/** Plays a clip of a .glb file, and writes and reads a curve. */
class UsesCore {
    public static void main(String[] arguments) {
        Scene scene = new Scene(new GltfReader().read(Path.of(arguments[0], "inputs/character.glb")));
        Mixer mixer = new Mixer(scene);
        mixer.clipAction(scene.model().clip("Walk").orElseThrow()).play();
        mixer.update(0.25);
        assert scene.skeletons().get(0).boneMatrices().length == 17 * 16;

        Path curve = Path.of("curve.json");
        SplineJson.write(Spline.of(SplineMode.CATMULL_ROM, true, SplineKey.at(0, 0), SplineKey.at(0.5, 1)), curve);
        SplineJson.read(curve);
    }
}
