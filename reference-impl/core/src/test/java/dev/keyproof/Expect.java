package dev.keyproof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Named;

/** What the tests of this module share. */
public final class Expect {
    public static final double ROOT_HALF = Math.sqrt(0.5);

    private Expect() {}

    public static void near(double[] actual, double... expected) {
        assertThat(actual).containsExactly(expected, within(1e-9));
    }

    /** Compares up to sign. */
    public static void sameRotation(double[] actual, double[] expected, double tolerance) {
        double sign = Math.signum(
                IntStream.range(0, 4).mapToDouble(i -> actual[i] * expected[i]).sum());
        assertThat(Arrays.stream(actual).map(part -> sign * part).toArray())
                .containsExactly(expected, within(tolerance));
    }

    public static double[] aboutZ(double degrees) {
        return new double[] {0, 0, Math.sin(Math.toRadians(degrees / 2)), Math.cos(Math.toRadians(degrees / 2))};
    }

    public static double[] row(double[]... vectors) {
        return Arrays.stream(vectors).flatMapToDouble(Arrays::stream).toArray();
    }

    /** Parses JSON that is written with single quotes. */
    public static JsonPlace json(String text) {
        return Json.parse(text.replace('\'', '"'), "test.json");
    }

    public static Path inCheckout(String path) {
        return Path.of(System.getProperty("keyproof.home", "../..")).resolve(path);
    }

    /** The cases of a file of independent values, each named for a parameterized test. */
    public static Stream<Named<JsonPlace>> independent(String name) {
        return Json.read(inCheckout("reference-impl/core/src/test/resources/independent/" + name + ".json"))
                .items()
                .stream()
                .map(each -> Named.of(each.get("id").textOr(each.get("file").textOr("")), each));
    }

    /** A public asset. Without it the test is skipped, unless a folder was named and everything is required. */
    public static Path asset(String path) {
        String named = System.getenv("KEYPROOF_ASSETS");
        Path cache = Path.of(
                System.getenv().getOrDefault("XDG_CACHE_HOME", System.getProperty("user.home") + "/.cache"),
                "keyproof",
                "assets");
        Path file = (named == null ? cache : Path.of(named)).resolve(path);
        Assumptions.assumeTrue(
                Files.exists(file) || (named != null && Boolean.getBoolean("keyproof.requireAll")),
                "the public asset is missing; 'keyproof fetch' downloads it");
        return file;
    }

    /** Compares a value, given as JSON text, with an independent one. */
    public static void matches(String actualJson, JsonPlace expected, boolean rotation, double tolerance) {
        JsonPlace actual = Json.parse(actualJson, "actual");
        if (expected.node().isObject()) {
            expected.members()
                    .forEach((part, value) ->
                            matches(actual.get(part).node().toString(), value, part.equals("rotation"), tolerance));
        } else if (rotation) {
            sameRotation(actual.numbers(), expected.numbers(), tolerance);
        } else if (expected.node().isNumber() || expected.node().isArray()) {
            assertThat(actual.numberOrNumbers())
                    .as(expected.path())
                    .containsExactly(expected.numberOrNumbers(), within(tolerance));
        } else {
            assertThat(actual.node()).as(expected.path()).isEqualTo(expected.node());
        }
    }

    /** Compares every sample of an independent case with what {@code valueOf} gives for a target and a time. */
    public static void matchesAll(JsonPlace independent, BiFunction<String, Double, String> valueOf) {
        List<String> rotations = independent.get("rotations").list(JsonPlace::text);
        assertThat(independent.get("samples").items()).isNotEmpty();
        for (JsonPlace sample : independent.get("samples").items()) {
            sample.get("values")
                    .members()
                    .forEach((target, value) -> matches(
                            valueOf.apply(target, sample.get("time").number()),
                            value,
                            rotations.contains(target),
                            independent.get("tolerance").number()));
        }
    }

    /** One of the small models that are kept for tests. */
    public static Path model(String name) {
        return inCheckout("reference-impl/core/src/test/resources/models/" + name + ".gltf");
    }

    /** A copy in {@code folder} of a .gltf file, with the value at a JSON pointer replaced. */
    public static Path edited(Path file, Path folder, String pointer, String value) throws IOException {
        JsonNode document = Json.read(file).node();
        int slash = pointer.lastIndexOf('/');
        document.withObject(pointer.substring(0, slash))
                .set(pointer.substring(slash + 1), json(value).node());
        return Files.writeString(folder.resolve("model.gltf"), document.toString());
    }
}
