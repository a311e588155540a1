package dev.keyproof;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.keyproof.deform.Deformation;
import dev.keyproof.gltf.GltfDocument;
import dev.keyproof.gltf.GltfReader;
import dev.keyproof.io.InputException;
import dev.keyproof.io.InputFiles;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.scene.Scene;
import dev.keyproof.spline.SplineJson;
import dev.keyproof.spline.SplineSampler;
import dev.keyproof.stored.StoredJson;
import dev.keyproof.tangent.TangentJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.assertj.core.api.Assertions;

/** Damages the project's own fixtures, and expects a result or an {@link InputException}, never anything else. */
class CorruptionTest {
    private static final List<String> ODD_VALUES = List.of(
            "null",
            "-1",
            "0",
            "1",
            "2",
            "3",
            "0.5",
            "255",
            "5121",
            "2147483647",
            "1e300",
            "''",
            "'x'",
            "true",
            "[]",
            "[0]",
            "[-1, 0, 7]",
            "{}");

    private static List<Path> files(String folder, String extension) throws IOException {
        try (Stream<Path> all = Files.walk(Expect.inCheckout("fixtures/" + folder + "/inputs"))) {
            return all.filter(file -> file.toString().endsWith(extension)
                            && !file.toString().contains("truncated")
                            && file.toFile().length() < 6000)
                    .sorted()
                    .toList();
        }
    }

    @Provide
    Arbitrary<Path> models() throws IOException {
        return Arbitraries.of(files("gltf", ".gltf"));
    }

    @Provide
    Arbitrary<Path> curves() throws IOException {
        return Arbitraries.of(Stream.of(files("stored", ".json"), files("spline", ".json"), files("tangent", ".json"))
                .flatMap(List::stream)
                .toList());
    }

    private static JsonPlace damaged(Path file, Random random) {
        JsonPlace document = Json.read(file);
        List<JsonNode> containers = new ArrayList<>(List.of(document.node()));
        for (int next = 0; next < containers.size(); next++) {
            containers.get(next).valueStream().filter(child -> !child.isEmpty()).forEach(containers::add);
        }
        JsonNode container = containers.get(random.nextInt(containers.size()));
        JsonNode odd =
                Expect.json(ODD_VALUES.get(random.nextInt(ODD_VALUES.size()))).node();
        if (container instanceof ArrayNode array) {
            array.set(random.nextInt(array.size()), odd);
        } else {
            List.copyOf(container.properties())
                    .get(random.nextInt(container.size()))
                    .setValue(odd);
        }
        return document;
    }

    private static void worksOrFailsCleanly(Path file, Runnable use) {
        Throwable thrown = Assertions.catchThrowable(use::run);
        if (thrown != null) {
            assertThat(thrown)
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith(file + ": ")
                    .hasMessageNotContainingAny("Exception", "java.", "null:");
        }
    }

    private static void evaluate(GltfDocument document) {
        Scene scene = new Scene(new GltfReader().withWarnings(warning -> {}).decode(document));
        scene.model().clips().forEach(clip -> scene.pose(clip, 0.3));
        scene.nodes()
                .forEach(node -> scene.model()
                        .primitives(node.index())
                        .forEach(primitive -> Deformation.worldVertices(node, primitive)));
    }

    @Property(seed = "1", tries = 3000)
    void aModelWithADamagedMember(@ForAll("models") Path file, @ForAll Random random) {
        worksOrFailsCleanly(file, () -> evaluate(new GltfDocument(file, damaged(file, random), Optional.empty())));
    }

    @Property(seed = "1", tries = 1500)
    void aBinaryModelWithDamagedBytes(@ForAll Random random) {
        Path file = Expect.inCheckout("fixtures/gltf/inputs/file/glb-unknown-chunk.glb");
        byte[] bytes = InputFiles.read(file);
        bytes[random.nextInt(random.nextBoolean() ? 20 : bytes.length)] = (byte) random.nextInt();
        worksOrFailsCleanly(
                file,
                () -> evaluate(GltfDocument.of(
                        file, random.nextInt(8) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes)));
    }

    @Property(seed = "1", tries = 3000)
    void aCurveFileWithADamagedMember(@ForAll("curves") Path file, @ForAll Random random) {
        JsonPlace document = damaged(file, random);
        worksOrFailsCleanly(file, () -> {
            if (file.startsWith(Expect.inCheckout("fixtures/stored"))) {
                StoredJson.read(document, warning -> {}).samplers().forEach(sampler -> sampler.sample(0.3));
            } else if (file.startsWith(Expect.inCheckout("fixtures/spline"))) {
                new SplineSampler(SplineJson.read(document)).sample(0.3);
            } else {
                TangentJson.read(document)
                        .samplers()
                        .values()
                        .forEach(sampler -> assertThat(sampler.apply(1.3)).isNotNull());
            }
        });
    }
}
