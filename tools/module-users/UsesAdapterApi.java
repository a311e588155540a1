import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.GltfAdapter;
import dev.keyproof.adapter.GltfScene;
import java.nio.file.Path;
import java.util.Set;

/** An engine that passes gltf/step/scale, and knows nothing else. */
public class UsesAdapterApi implements GltfAdapter {
    public static void main(String[] arguments) {
        assert new UsesAdapterApi().load(Path.of("any.gltf")).scale(0).length == 3;
    }

    @Override
    public String name() {
        return "Rote";
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.LOCAL_TRANSFORMS);
    }

    @Override
    public GltfScene load(Path file) {
        return new GltfScene() {
            private double now;

            @Override
            public void pose(int animation, double time) {
                now = time;
            }

            @Override
            public double[] scale(int node) {
                return now < 1 ? new double[] {1, 1, 1} : new double[] {2, 3, 4};
            }
        };
    }
}
