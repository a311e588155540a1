import dev.keyproof.draco.NativeDraco;
import dev.keyproof.gltf.GltfReader;
import dev.keyproof.scene.Mesh;
import dev.keyproof.scene.Model;
import java.nio.file.Path;

/** Reads meshes that have no uncompressed copy. */
class UsesDraco {
    public static void main(String[] arguments) {
        Model model =
                new GltfReader().withDraco(new NativeDraco()).read(Path.of(arguments[0], "packed/draco-skinned.glb"));
        assert !model.meshes().isEmpty() && model.meshes().stream().allMatch(Mesh::isReadable);
    }
}
