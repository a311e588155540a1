package dev.keyproof.diagnosis.wording;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.Allowances;
import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.diagnosis.PlantedBugs;
import dev.keyproof.document.GltfFile;
import dev.keyproof.gltf.GltfDocument;
import dev.keyproof.io.Json;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.EngineInfo;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Step;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.results.Finding;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Each planted bug must come out as one finding, whose title says what was planted. */
class TitlesTest {
    private final PlantedBugs planted = new PlantedBugs();

    @AfterEach
    void close() {
        planted.close();
    }

    private static List<String> titles(Engine engine, String... globs) {
        return PlantedBugs.run(engine, globs).findings().stream()
                .map(Finding::title)
                .toList();
    }

    private static boolean isJoint(JsonNode file, JsonNode target) {
        return file.findValues("joints").stream().flatMap(Json::values).anyMatch(target.path("node")::equals);
    }

    @Test
    void anAnimationThatIsNeverApplied() {
        assertThat(titles(
                        planted.ignoring((file, target, place) -> true),
                        "gltf/linear/*",
                        "gltf/step/*",
                        "gltf/weights/*"))
                .containsExactly("The animation has no effect");
    }

    @Test
    void aLoopThatStartsAtTheSecondChannel() {
        assertThat(titles(
                        planted.ignoring((file, target, place) -> place == 0),
                        "gltf/linear/*",
                        "gltf/samplers/*",
                        "gltf/weights/*"))
                .containsExactly("Each clip's first channel has no effect");
    }

    @Test
    void twoBugsThatShowOnlyInVerticesAreTwoFindings() {
        Engine both = planted.reading(json -> {
            json.findValues("channels").stream()
                    .flatMap(GltfFile::objects)
                    .filter(channel -> !isJoint(json, channel.path("target")))
                    .forEach(channel -> channel.putObject("target").put("path", "scale"));
            json.findParents("inverseBindMatrices").forEach(skin -> ((ObjectNode) skin).remove("inverseBindMatrices"));
        });
        EngineInfo info = new EngineInfo(
                "Vertices", "1", Set.of(Capability.VERTICES), WeightConvention.NORMALIZE, Allowances.NONE, Map.of());

        assertThat(titles(
                        Engine.of(info, both::observe),
                        "gltf/mesh/*",
                        "gltf/skin/*",
                        "gltf/joints/*",
                        "gltf/skeleton/*",
                        "gltf/skinned-node/*",
                        "gltf/character/*"))
                .containsExactlyInAnyOrder(
                        "A channel on a node that is not a joint has no effect", "skin.inverseBindMatrices is ignored");
    }

    @Test
    void aLoaderThatTakesNoMesh() {
        Engine sound = planted.sound();
        Engine meshless = Engine.of(
                sound.info(),
                (input, request) -> GltfDocument.read(input).json().node().has("meshes")
                        ? new Observation.Refused("no")
                        : sound.observe(input, request));

        assertThat(titles(meshless, "gltf/linear/*", "gltf/instancing/*", "gltf/skin/*"))
                .containsExactly("No file with meshes loads");
    }

    @Test
    void aSamplingBugThatShowsInVisibility() {
        Engine sound = planted.sound();
        Engine slow = Engine.of(
                sound.info(),
                (input, request) -> sound.observe(
                        input,
                        request instanceof PoseRequest poses
                                ? poses.at(poses.times().stream()
                                        .map(time -> time / 2)
                                        .toList())
                                : request));

        assertThat(titles(slow, "gltf/visibility/*")).containsExactly("Every clip plays at 0.5 times its speed");
    }

    @Test
    void aStepThatIsClamped() {
        Engine clamped = planted.stepping(
                step -> step instanceof Step.Update update ? new Step.Update(Math.min(update.seconds(), 0.7)) : step);

        assertThat(titles(clamped, "mixer/repeat/*", "mixer/once/*", "mixer/fade/*", "mixer/events/*"))
                .containsExactly("update() takes any number above 0.7 for 0.7");
    }

    @Test
    void aSpeedThatIsAppliedTwice() {
        Engine twice = planted.stepping(step -> step instanceof Step.MixerTimeScale speed
                ? new Step.MixerTimeScale(speed.scale() * speed.scale())
                : step);

        assertThat(titles(twice, "mixer/speed/*"))
                .containsExactly("mixerTimeScale() applies its number twice, as its square");
    }

    @Test
    void whatHappenedToAValueIsSaidWhereNoGuessFits() {
        Predicate<Target> translations = Target.Part.TRANSLATION::isOf;

        assertThat(Stream.<UnaryOperator<double[]>>of(
                                v -> new double[] {v[0], v[2], v[1]},
                                v -> new double[] {v[0], v[1], -v[2]},
                                v -> new double[] {2 * v[0], 2 * v[1], 2 * v[2]},
                                v -> new double[] {Double.NaN, v[1], v[2]},
                                v -> new double[] {v[0], v[1]})
                        .flatMap(change ->
                                titles(planted.reporting(translations, change), "gltf/linear/translation").stream()))
                .containsExactly(
                        "The translation of a node has y and z swapped",
                        "The translation of a node has the wrong sign in z",
                        "The translation of a node is applied twice",
                        "The translation of a node is NaN",
                        "The translation of a node has too few numbers");
    }

    @Test
    void aGuessThatAPassRefutesIsNotStatedAsARule() {
        Engine inPart =
                planted.ignoring((file, target, place) -> file.path("nodes").size() > 1);

        assertThat(titles(inPart, "gltf/linear/*", "gltf/hierarchy/*"))
                .isNotEmpty()
                .doesNotContain("The animation has no effect", "A translation channel has no effect");
    }
}
