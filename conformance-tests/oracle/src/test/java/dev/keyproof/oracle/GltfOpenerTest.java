package dev.keyproof.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.document.GltfFile;
import dev.keyproof.oracle.reference.GltfChain;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class GltfOpenerTest {
    @Test
    @EnabledOnOs(OS.LINUX)
    void dracoPrimitivesThatShareAccessorsKeepTheirOwnData() {
        GltfFile file = GltfChain.openForEditing(Path.of(
                        System.getProperty("keyproof.home"),
                        "reference-impl/core/src/test/resources/models/draco-shared-accessors.gltf"))
                .orElseThrow();
        List<double[]> positions = file.primitives()
                .map(primitive ->
                        file.accessor(primitive.at("/attributes/POSITION")).values())
                .toList();

        assertThat(positions.get(1)).containsExactly(0, 1, 0, 0, 0, 1, 1, 1, 0, 1, 0, 1);
        assertThat(positions.get(0)).isNotEqualTo(positions.get(1));
    }
}
