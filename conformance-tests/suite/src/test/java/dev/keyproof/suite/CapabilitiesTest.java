package dev.keyproof.suite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.adapter.Allowances;
import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.suite.engine.EngineInfo;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CapabilitiesTest {
    private static List<String> supported(List<String> ids, Capability... declared) {
        EngineInfo engine =
                new EngineInfo("any", "1", Set.of(declared), WeightConvention.NORMALIZE, Allowances.NONE, Map.of());
        return ids.stream().filter(id -> engine.supports(Runs.CORPUS.get(id))).toList();
    }

    @Test
    void aCaseNeedsOnlyWhatItObserves() {
        List<String> ids = List.of(
                "gltf/linear/scale", "gltf/transform/shear", "gltf/skin/scaled-joint", "gltf/joints/scaled-joint");
        assertThat(supported(ids, Capability.WORLD_MATRICES)).containsExactly("gltf/transform/shear");
        assertThat(supported(ids, Capability.VERTICES)).containsExactly("gltf/skin/scaled-joint");
        assertThat(supported(ids, Capability.JOINT_MATRICES)).containsExactly("gltf/joints/scaled-joint");
    }

    @Test
    void aMixerAloneIsAskedForLocalValuesAndNeverForAPose() {
        List<String> ids = List.of("gltf/transform/shear", "mixer/play/advances", "mixer/character/walk-loops");
        assertThat(supported(ids, Capability.PLAYBACK, Capability.WORLD_MATRICES))
                .containsExactly("mixer/play/advances", "mixer/character/walk-loops");
        assertThat(supported(ids, Capability.PLAYBACK, Capability.WORLD_MATRICES, Capability.POSES))
                .containsExactly("gltf/transform/shear", "mixer/character/walk-loops");
    }

    @Test
    void meshoptMeansBothExtensionsAndEachCanStandAlone() {
        List<String> ids = List.of("gltf/meshopt/ext/animation", "gltf/meshopt/khr/animation");
        assertThat(supported(ids, Capability.LOCAL_TRANSFORMS, Capability.MESH_QUANTIZATION, Capability.MESHOPT))
                .isEqualTo(ids);
        assertThat(supported(ids, Capability.LOCAL_TRANSFORMS, Capability.MESH_QUANTIZATION, Capability.EXT_MESHOPT))
                .containsExactly("gltf/meshopt/ext/animation");
    }
}
