package dev.keyproof.stored;

import static dev.keyproof.Expect.aboutZ;
import static dev.keyproof.Expect.near;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.Expect;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.mixer.Loop;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StoredEngineTest {
    private static final double ORIGIN_TOLERANCE = 1e-4;

    static Stream<?> sessions() {
        return Expect.independent("stored-engine");
    }

    static Stream<?> bakes() {
        return Expect.independent("stored-bake");
    }

    private static InstanceSettings settings(JsonPlace given, InstanceSettings old) {
        return new InstanceSettings(
                given.get("weight").numberOr(old.weight()),
                given.get("time_scale").numberOr(old.timeScale()),
                given.get("start_offset").numberOr(old.offset()),
                given.get("enabled").flagOr(old.enabled()));
    }

    private static Command command(JsonPlace tagged) {
        String name = tagged.node().fieldNames().next();
        JsonPlace body = tagged.get(name);
        int player = body.get("player").count();
        return switch (name) {
            case "Play" -> new Command.Play(player);
            case "Pause" -> new Command.Pause(player);
            case "Stop" -> new Command.Stop(player);
            case "SetSpeed" -> new Command.SetSpeed(player, body.get("speed").number());
            case "Seek" -> new Command.Seek(player, body.get("time").number());
            case "SetWindow" ->
                new Command.SetWindow(
                        player,
                        body.get("start_time").number(),
                        body.get("end_time").numberOr(Double.POSITIVE_INFINITY));
            default ->
                new Command.SetLoopMode(
                        player,
                        Map.of("Once", Loop.ONCE, "Loop", Loop.REPEAT, "PingPong", Loop.PING_PONG)
                                .get(body.get("mode").text()));
        };
    }

    @ParameterizedTest
    @MethodSource("sessions")
    void matchesTheOriginsEngine(JsonPlace session) {
        StoredEngine engine = new StoredEngine();
        session.get("animations").items().forEach(document -> engine.load(StoredJson.read(document, warning -> {})));
        IntStream.range(0, session.get("players").count())
                .forEach(player -> assertThat(engine.createPlayer()).isEqualTo(player));
        session.get("instances")
                .items()
                .forEach(instance -> engine.addInstance(
                        instance.get("player").count(),
                        instance.get("anim").count(),
                        settings(instance, InstanceSettings.DEFAULT)));
        for (JsonPlace step : session.get("steps").items()) {
            List<Command> commands =
                    new ArrayList<>(step.get("inputs").get("player_cmds").list(StoredEngineTest::command));
            step.get("inputs")
                    .get("instance_updates")
                    .items()
                    .forEach(update -> commands.add(new Command.UpdateInstance(
                            update.get("player").count(), update.get("inst").count(), old -> settings(update, old))));
            List<Map<String, StoredValue>> values = engine.update(step.get("dt").number(), commands);
            // The origin's values leave out a Bool or Text exactly on a key, where it switches late.
            assertThat(values.stream()
                            .flatMap(player -> player.values().stream())
                            .filter(StoredValue.Numeric.class::isInstance))
                    .as(step.path())
                    .hasSameSizeAs(step.get("changes").items().stream()
                            .filter(change -> !List.of("Bool", "Text")
                                    .contains(change.get("value").get("type").text()))
                            .toList());
            for (JsonPlace change : step.get("changes").items()) {
                StoredValue value = values.get(change.get("player").count())
                        .get(change.get("key").text());
                assertThat(value.kind())
                        .hasToString(change.get("value").get("type").text());
                Expect.matches(StoredJson.toJson(value), change.get("value").get("data"), false, ORIGIN_TOLERANCE);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("bakes")
    void matchesTheOriginsBakedExport(JsonPlace bake) {
        StoredAnimation animation = StoredJson.read(bake.get("animation"), warning -> {});
        JsonPlace config = bake.get("config");
        JsonPlace export = Json.parse(
                BakedAnimation.bake(
                                animation,
                                config.get("frame_rate").number(),
                                config.get("start_time").number(),
                                config.get("end_time").numberOr(animation.duration()))
                        .toJson(0),
                "export");
        for (String member : List.of("anim", "frame_rate", "start_time", "end_time", "target_path", "type", "data")) {
            List<JsonNode> expected = bake.get("export").node().findValues(member);
            List<JsonNode> actual = export.node().findValues(member);
            assertThat(actual).hasSameSizeAs(expected);
            IntStream.range(0, actual.size())
                    .forEach(index -> Expect.matches(
                            actual.get(index).toString(),
                            JsonPlace.root(member, expected.get(index)),
                            false,
                            ORIGIN_TOLERANCE));
        }
    }

    @Test
    void rotationsAreFlippedToOneSideBeforeTheyAreSummed() {
        for (ValueKind kind : List.of(ValueKind.QUAT, ValueKind.TRANSFORM)) {
            BiFunction<Double, Double, StoredValue> value = (x, degrees) -> StoredValue.of(
                    kind,
                    kind == ValueKind.QUAT
                            ? aboutZ(degrees)
                            : Expect.row(new double[] {x, 0, 0}, aboutZ(degrees), new double[] {1, x, 1}));
            TargetBlend blend = new TargetBlend(value.apply(0.0, 20.0));
            blend.add(value.apply(0.0, 20.0), 2);
            blend.add(value.apply(4.0, 420.0), 2);
            near(
                    ((StoredValue.Numeric) blend.result()).components().toArray(),
                    ((StoredValue.Numeric) value.apply(2.0, 40.0)).components().toArray());
        }
    }

    @Test
    void numbersThatAreNotFiniteAreRefused() {
        StoredEngine engine = new StoredEngine();
        assertThatThrownBy(() -> engine.update(Double.NaN, List.of())).isInstanceOf(IllegalArgumentException.class);
        assertThat(List.of(
                        new Command.Seek(0, Double.NaN),
                        new Command.SetSpeed(0, Double.NaN),
                        new Command.SetWindow(0, 0, Double.NaN),
                        new Command.SetWindow(0, Double.NaN, 1)))
                .allSatisfy(command -> assertThatThrownBy(() -> engine.update(0, List.of(command)))
                        .isInstanceOf(IllegalArgumentException.class));
        assertThat(engine.update(0, List.of(new Command.Stop(0), new Command.Stop(-1))))
                .isEmpty();
    }

    @Test
    void bakingRefusesSenselessAndOversizedRequests() {
        StoredAnimation animation = StoredAnimation.of(1000, StoredTrack.of("x"), StoredTrack.of("y"));
        assertThatThrownBy(() -> BakedAnimation.bake(animation, 0, 0, 1)).hasMessageContaining("frame rate");
        assertThatThrownBy(() -> BakedAnimation.bake(animation, 60, 1, 0)).hasMessageContaining("in that order");
        assertThatThrownBy(() -> BakedAnimation.bake(animation, 500_000, 0, 1))
                .hasMessageContaining("limit of 1000000");
        assertThat(BakedAnimation.bake(animation, 60, 1, 1).tracks().get(0).values())
                .hasSize(1);
    }

    @Test
    void animationsAndInstancesAreNumberedFromZero() {
        StoredEngine engine = new StoredEngine();
        StoredAnimation animation = StoredAnimation.of(1000, StoredTrack.of("x"));
        int player = engine.createPlayer();
        assertThat(List.of(
                        engine.load(animation),
                        engine.load(animation),
                        engine.addInstance(player, 1, InstanceSettings.DEFAULT),
                        engine.addInstance(player, 1, InstanceSettings.DEFAULT)))
                .containsExactly(0, 1, 0, 1);
    }

    @Test
    void playersCanBeFoundByName() {
        StoredEngine named = new StoredEngine();
        List.of("face", "body", "face").forEach(named::createPlayer);

        assertThat(named.findPlayer("body")).hasValue(1);
        assertThat(named.findPlayer("face")).hasValue(0);
        assertThat(named.findPlayer("tail")).isEmpty();
        assertThat(named.playerName(named.createPlayer())).isEmpty();
    }
}
