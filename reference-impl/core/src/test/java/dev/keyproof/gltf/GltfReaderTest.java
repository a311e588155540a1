package dev.keyproof.gltf;

import static dev.keyproof.Expect.near;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyproof.Expect;
import dev.keyproof.io.InputException;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Mesh;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.TrackSampler;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GltfReaderTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();
    private final GltfReader reader = new GltfReader().withWarnings(warnings::add);

    private static Path fixture(String name) {
        return Expect.inCheckout("fixtures/gltf/inputs/" + name);
    }

    /** A fixture with the value at a JSON pointer replaced. */
    private Path edited(String name, String pointer, String value) throws IOException {
        return Expect.edited(fixture(name + ".gltf"), folder, pointer, value);
    }

    /** A defect that spoils only a part is thrown when that part is used. */
    private void useAll(Path file) {
        Model model = reader.read(file);
        model.clips().forEach(Clip::tracks);
        model.meshes().forEach(Mesh::primitives);
    }

    private double[] keyValues(String name) {
        return reader.read(fixture(name + ".gltf"))
                .clips()
                .get(0)
                .tracks()
                .get(0)
                .keyframes()
                .values()
                .toArray();
    }

    @Test
    void normalisedIntegersAreFractionsAndNeverBelowMinusOne() {
        near(keyValues("normalised/weights-byte"), 1, -1, -64 / 127.0, 32 / 127.0);
        near(keyValues("normalised/weights-unsigned-byte"), 1, 0, 0.2, 0.8);
        near(keyValues("normalised/weights-unsigned-short"), 1, 0, 0.2, 0.8);
        near(keyValues("normalised/minus-32768"), -1, 0, 0, -1);
    }

    @Test
    void sparseValuesReplaceTheBaseOrZeros() {
        near(keyValues("sparse/byte-offsets"), 1, 0, 0, 0, 8, 0, 3, 0, 0);
        near(keyValues("no-view/sparse-weights"), 0, 0, 0, 1);
        near(
                reader.read(fixture("sparse/strided-positions.gltf"))
                        .primitives(0)
                        .get(0)
                        .vertices()
                        .positions()
                        .toArray(),
                1,
                0,
                0,
                5,
                6,
                7,
                8,
                9,
                4);
    }

    @Test
    void aCubicWeightsKeyHoldsAllInTangentsThenAllValues() {
        near(keyValues("cubic/weights-two-targets"), 3 / 8.0, 4 / 8.0, 9 / 8.0, 10 / 8.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "glb.glb",
                "glb-unknown-chunk.glb",
                "external-buffer.gltf",
                "percent-encoded-uri.gltf",
                "gltf-buffer-media-type.gltf"
            })
    void everyContainerGivesTheSameKeys(String name) {
        near(
                reader.read(fixture("file/" + name))
                        .clips()
                        .get(0)
                        .tracks()
                        .get(0)
                        .keyframes()
                        .values()
                        .toArray(),
                1,
                2,
                3,
                5,
                10,
                -1);
    }

    @Test
    void authoredNumbersKeepDoublePrecision() throws IOException {
        assertThat(reader.read(edited("linear/scale", "/nodes/0/translation", "[0.1, 0, 0]"))
                        .nodes()
                        .get(0)
                        .rest()
                        .translation()
                        .get(0))
                .isEqualTo(0.1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            linear/scale | /asset/version | '1.0' | $.asset.version: this is glTF 1.0
            linear/scale | /extensionsRequired | ['VENDOR_warp'] | requires the extension VENDOR_warp
            linear/scale | /animations/0/channels/0/target/node | 7 | target.node: index 7 is out of range
            linear/scale | /animations/0/samplers/0/interpolation | 'CUBICSPLINE' | the key count does not fit
            linear/scale | /animations/0/samplers/0/interpolation | 'SMOOTH' | expected one of STEP, LINEAR, CUBICSPLINE
            linear/scale | /accessors/1/count | 3 | $.accessors[1]: the accessor is larger than its buffer view
            linear/scale | /accessors/1/type | 'VEC4' | expected VEC3
            linear/scale | /bufferViews/0/byteLength | 4000 | the view ends at byte 4000
            linear/scale | /buffers/0/byteLength | 4000 | the buffer is truncated
            linear/scale | /buffers/0/uri | 'gone.bin' | the buffer 'gone.bin' is missing
            linear/scale | /buffers/0/uri | 'http://127.0.0.1/a.bin' | is not a relative path
            linear/scale | /buffers/0/uri | 'file:a.bin' | is not a relative path
            linear/scale | /buffers/0/uri | '%2e%2e/a.bin' | is outside the model's folder
            linear/scale | /buffers/0/uri | 'data:application/octet-stream;base64,?' | not valid base64
            linear/scale | /nodes/0/children | [0] | $.nodes[0]: the nodes form a cycle
            linear/scale | /nodes/0/translation | [1, 2] | expected 3 numbers, found 2
            no-view/output | /accessors/1/count | 2000000000 | the model decodes to more than the limit
            sparse/key-times | /accessors/0/count | 1 | index 1 is out of range
            skin/65-joints | /skins/0/joints | [0, 1] | uses joint index 64, which is out of range
            transform/shear | /nodes/1/children | [1] | is already a child
            """)
    void badInputNamesTheFileThePlaceAndTheCause(String name, String pointer, String value, String message)
            throws IOException {
        Path file = edited(name, pointer, value);
        assertThatThrownBy(() -> useAll(file))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file + ": $")
                .hasMessageContaining(message);
    }

    private Path withKeyTimes(float first, float second) throws IOException {
        byte[] buffer = Files.readAllBytes(fixture("file/two words.bin"));
        ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN).putFloat(first).putFloat(second);
        Files.write(folder.resolve("two words.bin"), buffer);
        return Files.copy(
                fixture("file/percent-encoded-uri.gltf"),
                folder.resolve("model.gltf"),
                StandardCopyOption.REPLACE_EXISTING);
    }

    @Test
    void keyTimesThatDecreaseOrAreNanAreRefused() {
        assertThatThrownBy(() -> useAll(withKeyTimes(1, 0)))
                .hasMessageContaining("samplers[0].input: key times decrease");
        assertThatThrownBy(() -> useAll(withKeyTimes(0, Float.NaN)))
                .hasMessageContaining("$.accessors[0]: element 1 holds NaN");
    }

    @Test
    void aTruncatedGlbSaysSo() throws IOException {
        byte[] whole = Files.readAllBytes(fixture("file/glb.glb"));
        for (int length : new int[] {8, 30, whole.length - 1}) {
            Path file = Files.write(folder.resolve("cut.glb"), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> reader.read(file))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("truncated");
        }
    }

    @Test
    void aUriLeavesTheFolderOnlyUnderAWiderRootAndNotThroughALink() throws IOException {
        Path inner = Files.createDirectory(folder.resolve("inner"));
        Path buffer = Files.copy(fixture("file/two words.bin"), folder.resolve("shared.bin"));
        Files.createSymbolicLink(inner.resolve("link.bin"), buffer);
        for (String uri : List.of("'../shared.bin'", "'link.bin'")) {
            Path model = Files.move(
                    edited("file/percent-encoded-uri", "/buffers/0/uri", uri),
                    inner.resolve("model.gltf"),
                    StandardCopyOption.REPLACE_EXISTING);
            assertThatThrownBy(() -> reader.read(model)).hasMessageContaining("outside the model's folder");
            assertThat(reader.withRoot(folder).read(model).clips()).hasSize(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u00e9paule a+b.BIN", "%C3%A9paule%20a+b.BIN"})
    void accentsSpacesAndUtf16ReadAsACleanFileDoesUnderAnyLocale(String uri) throws IOException {
        Files.copy(fixture("file/two words.bin"), Path.of(URI.create(folder.toUri() + "%C3%A9paule%20a+b.BIN")));
        String text = Files.readString(edited("file/percent-encoded-uri", "/buffers/0/uri", "'" + uri + "'"));
        Path model = Files.writeString(folder.resolve("MODEL.GLTF"), text + "\r\n", StandardCharsets.UTF_16);
        near(
                reader.read(model)
                        .clips()
                        .get(0)
                        .tracks()
                        .get(0)
                        .keyframes()
                        .values()
                        .toArray(),
                1,
                2,
                3,
                5,
                10,
                -1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            linear/scale | /bufferViews/1/byteStride | 12 | the stride is honoured
            linear/scale | /nodes/0/rotation | [0, 0, 0, 2] | not of unit length
            skin/byte-weights | /accessors/3/normalized | false | do not sum to 1
            pointer/beside-a-material | /materials/0/pbrMetallicRoughness | null | leads to no property that can be animated
            """)
    void aHarmlessViolationGivesOneWarning(String name, String pointer, String value, String warning)
            throws IOException {
        reader.read(edited(name, pointer, value));
        assertThat(warnings).singleElement().asString().contains(warning);
    }

    @Test
    void requiredExtensionsThatOnlyConcernAppearanceAreNoObstacle() throws IOException {
        assertThat(reader.read(edited(
                                "linear/scale",
                                "/extensionsRequired",
                                "['KHR_materials_unlit', 'KHR_texture_basisu', 'EXT_texture_webp']"))
                        .clips())
                .hasSize(1);
    }

    @Test
    void aMillionKeysLoadAndSample() throws IOException {
        int keys = 1_000_000;
        ByteBuffer buffer = ByteBuffer.allocate(16 * keys).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, keys).forEach(key -> buffer.putFloat(4 * key, key).putFloat(4 * keys + 12 * key, 2 * key));
        Files.write(folder.resolve("keys.bin"), buffer.array());
        Path file = Files.writeString(folder.resolve("keys.gltf"), """
                {"asset": {"version": "2.0"}, "nodes": [{}], "buffers": [{"uri": "keys.bin", "byteLength": 16000000}],
                 "bufferViews": [{"buffer": 0, "byteLength": 16000000}],
                 "accessors": [{"bufferView": 0, "componentType": 5126, "type": "SCALAR", "count": 1000000},
                               {"bufferView": 0, "byteOffset": 4000000, "componentType": 5126, "type": "VEC3", "count": 1000000}],
                 "animations": [{"samplers": [{"input": 0, "output": 1}], "channels": [{"sampler": 0, "target": {"node": 0, "path": "translation"}}]}]}
                """);
        near(TrackSampler.sample(reader.read(file).clips().get(0).tracks().get(0), 765_432.25), 1_530_864.5, 0, 0);
    }
}
