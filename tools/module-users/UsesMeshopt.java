import dev.keyproof.gltf.GltfReader;
import dev.keyproof.meshopt.NativeMeshopt;
import dev.keyproof.scene.Mesh;
import dev.keyproof.scene.Model;
import java.nio.file.Path;

/** Reads meshes that have no uncompressed copy. */
class UsesMeshopt {
    public static void main(String[] arguments) {
        Model model = new GltfReader()
                .withMeshopt(new NativeMeshopt())
                .read(Path.of(arguments[0], "packed/character-ext.glb"));
        assert !model.meshes().isEmpty() && model.meshes().stream().allMatch(Mesh::isReadable);
    }
}
