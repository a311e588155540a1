package dev.keyproof.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.io.AtomicFiles;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GltfFileTest {
    @TempDir
    Path folder;

    private static ModelBuilder triangle(Data positions) {
        ModelBuilder model = new ModelBuilder();
        model.node("Node").showing(model.mesh().primitive(positions));
        return model;
    }

    private GltfFile reopened(String name, byte[] content) {
        AtomicFiles.write(folder.resolve(name), content);
        return GltfOpener.open(folder.resolve(name), (bytes, count, stride, mode, filter) -> bytes, null)
                .orElseThrow();
    }

    private static Accessor positions(GltfFile file) {
        return file.accessor(file.json().at("/meshes/0/primitives/0/attributes/POSITION"));
    }

    @Test
    void viewsAreLaidOutEndToEndOnFourBytesWithJunkInTheirGaps() {
        GltfFile file = new GltfFile();
        file.add(Data.of(1, 1, 2, 3).as(Data.Component.UNSIGNED_BYTE));
        file.add(Data.of(1, 258).as(Data.Component.UNSIGNED_SHORT).offset(2));
        file.startBuffer();
        file.add(Data.of(1, 1));

        assertThat(file.buffers())
                .containsExactly(new byte[] {1, 2, 3, 0, 0x42, 0x42, 2, 1}, new byte[] {0, 0, (byte) 0x80, 0x3F});
    }

    @Test
    void whatWasBuiltOpensAndIsWrittenAgainByteForByte() {
        ModelBuilder model =
                triangle(Data.of(3, 1, 0, 0, 0, 1, 0, 0, 0, 1).strided(16).replacing(1, 5, 6, 7));

        assertThat(reopened("a.glb", model.toGlb()).toFiles("a").get("a.glb")).isEqualTo(model.toGlb());
        assertThat(reopened("a.gltf", model.toGltf()).toFiles("a").get("a.gltf"))
                .isEqualTo(model.toGltf());
    }

    @Test
    void aChangeOfStorageKeepsTheValuesAndLeavesNothingBehind() {
        GltfFile file = reopened(
                "a.gltf",
                triangle(Data.of(3, 1, 0, 0, 0, 1, 0, 0, 0, 1).strided(16).replacing(1, 5, 6, 7))
                        .toGltf());
        positions(file).makeDense();
        positions(file).layOut(0, 0);
        file.tidy();
        GltfFile plain = reopened("b.gltf", file.toFiles("b").get("b.gltf"));

        assertThat(positions(plain).values()).containsExactly(1, 0, 0, 5, 6, 7, 0, 0, 1);
        assertThat(plain.buffers())
                .singleElement()
                .satisfies(bytes -> assertThat(bytes).hasSize(36));
    }
}
