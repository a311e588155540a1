package example;

import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.GltfAdapter;
import dev.keyproof.adapter.GltfScene;
import java.nio.file.Path;
import java.util.Set;

public class TinyAdapter implements GltfAdapter {
    @Override
    public String name() {
        return "Tiny";
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.LOCAL_TRANSFORMS);
    }

    @Override
    public GltfScene load(Path file) throws Exception {
        TinyEngine engine = new TinyEngine(file);
        return new GltfScene() {
            @Override
            public void pose(int animation, double time) {
                engine.seek(animation, time);
            }

            @Override
            public double[] translation(int node) {
                return engine.get(node, "translation");
            }

            @Override
            public double[] rotation(int node) {
                return engine.get(node, "rotation");
            }

            @Override
            public double[] scale(int node) {
                return engine.get(node, "scale");
            }
        };
    }
}
