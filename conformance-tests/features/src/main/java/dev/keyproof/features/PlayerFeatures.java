package dev.keyproof.features;

import dev.keyproof.adapter.LoopMode;
import dev.keyproof.adapter.Players;
import dev.keyproof.features.specimen.CurveSpecimen;
import dev.keyproof.suite.request.BakeRequest;
import dev.keyproof.suite.request.CurveRequest;
import dev.keyproof.suite.request.PlayerStep;
import dev.keyproof.suite.request.PlayersRequest;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The commands of a StoredAnimation engine, and baking. */
final class PlayerFeatures {
    private PlayerFeatures() {}

    private static List<PlayerStep> script(CurveSpecimen s) {
        return s.request() instanceof PlayersRequest players ? players.script() : List.of();
    }

    private static void setScript(CurveSpecimen s, Stream<PlayerStep> steps) {
        s.setRequest(((PlayersRequest) s.request()).running(steps.toList()));
    }

    private static void addRemoval(
            FeatureList<CurveSpecimen> list, String id, String name, Predicate<PlayerStep> present) {
        list.whole(
                id,
                name,
                s -> script(s).stream().anyMatch(present),
                s -> setScript(s, script(s).stream().filter(present.negate())));
    }

    private static void addSetting(
            FeatureList<CurveSpecimen> list, String id, String name, UnaryOperator<Players.Settings> plain) {
        UnaryOperator<PlayerStep> change = step -> step instanceof PlayerStep.AddInstance add
                ? new PlayerStep.AddInstance(add.player(), add.animation(), plain.apply(add.settings()))
                : step instanceof PlayerStep.UpdateInstance update
                        ? new PlayerStep.UpdateInstance(
                                update.player(), update.instance(), plain.apply(update.settings()))
                        : step;
        list.whole(
                id,
                name,
                s -> !script(s).stream().map(change).toList().equals(script(s)),
                s -> setScript(s, script(s).stream().map(change)));
    }

    private static void addBaking(
            FeatureList<CurveSpecimen> list, String id, String name, UnaryOperator<BakeRequest> plain) {
        list.whole(
                id,
                name,
                s -> s.request() instanceof BakeRequest bake
                        && !plain.apply(bake).equals(bake),
                s -> s.setRequest(plain.apply((BakeRequest) s.request())));
    }

    static List<Feature> all() {
        FeatureList<CurveSpecimen> list = new FeatureList<>(CurveSpecimen.class, Feature.Kind.SPECIFIC);
        addRemoval(list, "player-window", "a window", PlayerStep.Window.class::isInstance);
        for (PlayerStep.Verb verb : PlayerStep.Verb.values()) {
            addRemoval(
                    list,
                    "player-" + verb,
                    "the command " + verb,
                    step -> step instanceof PlayerStep.Command command && command.verb() == verb);
        }
        addRemoval(list, "player-speed", "a player's speed", PlayerStep.Speed.class::isInstance);
        addRemoval(list, "player-seek", "a player's seek", PlayerStep.Seek.class::isInstance);
        for (LoopMode mode : List.of(LoopMode.ONCE, LoopMode.PING_PONG)) {
            addRemoval(
                    list,
                    "player-loop-" + mode,
                    "a player in the mode " + mode,
                    step -> step instanceof PlayerStep.Loop loop && loop.mode() == mode);
        }
        addSetting(
                list,
                "instance-offset",
                "an instance's offset",
                given -> new Players.Settings(given.weight(), given.timeScale(), 0, given.enabled()));
        addSetting(
                list,
                "instance-time-scale",
                "an instance's time scale",
                given -> new Players.Settings(given.weight(), 1, given.offset(), given.enabled()));
        addSetting(
                list,
                "disabled-instance",
                "a disabled instance",
                given -> new Players.Settings(given.weight(), given.timeScale(), given.offset(), true));
        addSetting(
                list,
                "instance-weight",
                "an instance's weight",
                given -> new Players.Settings(1, given.timeScale(), given.offset(), given.enabled()));
        addRemoval(list, "update-of-instance", "an update of an instance", PlayerStep.UpdateInstance.class::isInstance);
        list.whole(
                "several-player-instances",
                "several instances",
                s -> script(s).stream()
                                .filter(PlayerStep.AddInstance.class::isInstance)
                                .count()
                        > 1,
                s -> {
                    List<PlayerStep> later = script(s).stream()
                            .filter(PlayerStep.AddInstance.class::isInstance)
                            .skip(1)
                            .toList();
                    setScript(s, script(s).stream().filter(step -> !later.contains(step)));
                });
        addBaking(
                list,
                "baking-from-later-start",
                "baking from a later start",
                bake -> new BakeRequest(bake.rate(), 0, bake.end(), bake.targets()));
        addBaking(
                list,
                "partial-frame",
                "a length that is no whole number of frames",
                bake -> (bake.end() - bake.start()) * bake.rate() % 1 == 0
                        ? bake
                        : new BakeRequest(4, bake.start(), bake.start() + 1, bake.targets()));
        list.whole(
                "baking",
                "baking",
                s -> s.request() instanceof BakeRequest,
                s -> s.setRequest(new CurveRequest(
                        CurveRequest.Format.STORED,
                        List.of(((BakeRequest) s.request()).start(), ((BakeRequest) s.request()).end()),
                        s.request().targets())));
        return list.all();
    }
}
