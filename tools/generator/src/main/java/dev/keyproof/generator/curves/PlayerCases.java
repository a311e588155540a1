package dev.keyproof.generator.curves;

import static dev.keyproof.generator.curves.StoredDocuments.document;
import static dev.keyproof.generator.curves.StoredDocuments.straight;
import static dev.keyproof.generator.curves.StoredDocuments.through;
import static dev.keyproof.generator.curves.StoredDocuments.track;
import static dev.keyproof.generator.curves.StoredDocuments.transform;
import static dev.keyproof.generator.curves.StoredDocuments.turn;
import static dev.keyproof.suite.cases.Level.RECOMMENDED;
import static dev.keyproof.suite.cases.Level.REQUIRED;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.LoopMode;
import dev.keyproof.adapter.Players;
import dev.keyproof.generator.catalog.Catalog;
import dev.keyproof.suite.cases.Input;
import dev.keyproof.suite.request.PlayerStep;
import dev.keyproof.suite.request.PlayersRequest;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.request.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The StoredAnimation engine and baking. */
final class PlayerCases {
    private PlayerCases() {}

    /** A script for the engine. Commands go to player 0, unless {@link #on} says otherwise. */
    private static final class Session {
        private final List<ObjectNode> animations = new ArrayList<>();
        private final List<PlayerStep> steps = new ArrayList<>();
        private int player;
        private int players = 1;

        Session on(int newPlayer) {
            player = newPlayer;
            return this;
        }

        Session add(ObjectNode animation, double weight) {
            return add(animation, weight, 1, 0);
        }

        Session add(ObjectNode animation, double weight, double timeScale, double offset) {
            players = Math.max(players, player + 1);
            steps.add(new PlayerStep.AddInstance(
                    player, animations.size(), new Players.Settings(weight, timeScale, offset, true)));
            animations.add(animation);
            return this;
        }

        Session change(int instance, double weight, double timeScale, double offset, boolean enabled) {
            return then(new PlayerStep.UpdateInstance(
                    player, instance, new Players.Settings(weight, timeScale, offset, enabled)));
        }

        Session command(PlayerStep.Verb verb) {
            return then(new PlayerStep.Command(verb, player));
        }

        Session speed(double speed) {
            return then(new PlayerStep.Speed(player, speed));
        }

        Session seek(double time) {
            return then(new PlayerStep.Seek(player, time));
        }

        Session loop(LoopMode mode) {
            return then(new PlayerStep.Loop(player, mode));
        }

        Session window(double start) {
            return window(start, Double.POSITIVE_INFINITY);
        }

        Session window(double start, double end) {
            return then(new PlayerStep.Window(player, start, end));
        }

        Session watch(double... seconds) {
            Arrays.stream(seconds).mapToObj(PlayerStep.Update::new).forEach(steps::add);
            return this;
        }

        private Session then(PlayerStep step) {
            steps.add(step);
            return this;
        }
    }

    /** One instance in which x equals the clip time, for two seconds. */
    private static Session ramp() {
        return ramp(1, 0);
    }

    private static Session ramp(double timeScale, double offset) {
        return new Session().add(document(2000, straight("x", 0, 2)), 1, timeScale, offset);
    }

    /** One constant instance for each value, all of weight 1 but the last, which has 3. */
    private static Session blending(Object... values) {
        Session session = new Session();
        IntStream.range(0, values.length)
                .forEach(index -> session.add(through(values[index]), index == values.length - 1 ? 3 : 1));
        return session.watch(0.25);
    }

    private static void add(CurveSheet s, String name, String description, Session session) {
        Input[] files = IntStream.range(0, session.animations.size())
                .mapToObj(index -> s.fixture(name + "-" + index, session.animations.get(index)))
                .toArray(Input[]::new);

        List<String> targets = session.animations.stream()
                .flatMap(animation -> CurveSheet.targets(animation).stream())
                .distinct()
                .toList();
        Request request = new PlayersRequest(
                session.players,
                Arrays.stream(files)
                        .map(file -> file.main().replaceAll(".*/", ""))
                        .toList(),
                session.steps,
                IntStream.range(0, session.players)
                        .boxed()
                        .<Target>flatMap(player -> targets.stream().map(target -> new Target.OfPlayer(player, target)))
                        .toList());
        s.add(
                name,
                description,
                Catalog.together(files),
                request,
                Set.of(Capability.STORED, Capability.STORED_PLAYERS));
    }

    static void declare(CurveSheet s) {
        commands(s);
        folding(s);
        blends(s);
    }

    private static void commands(CurveSheet s) {
        s.rule(
                "player-commands",
                REQUIRED,
                "Commands apply in order before time advances by the step times the speed; unknown ids are ignored.",
                "Play sets the speed to 1 only if it was 0; Pause and Stop set it to 0.");
        add(s, "player/advances", "A new player runs at speed 1.", ramp().watch(0, 0.5, 0.25));
        add(
                s,
                "player/pause-and-play",
                "A pause holds from that very update.",
                ramp().watch(0.5)
                        .command(PlayerStep.Verb.PAUSE)
                        .watch(0.5)
                        .command(PlayerStep.Verb.PLAY)
                        .watch(0.25));
        add(
                s,
                "player/play-keeps-speed",
                "Play at speed 2 changes nothing.",
                ramp().speed(2).watch(0.25).command(PlayerStep.Verb.PLAY).watch(0.25));
        add(
                s,
                "player/pause-forgets-speed",
                "After a pause at speed 2, play runs at 1.",
                ramp().speed(2)
                        .watch(0.25)
                        .command(PlayerStep.Verb.PAUSE)
                        .command(PlayerStep.Verb.PLAY)
                        .watch(0.25));
        add(
                s,
                "player/stop",
                "Stop goes to the start and stays, still showing.",
                ramp().watch(1)
                        .command(PlayerStep.Verb.STOP)
                        .watch(0.5)
                        .command(PlayerStep.Verb.PLAY)
                        .watch(0.25));
        add(
                s,
                "player/seek-then-advance",
                "A seek comes before the same update's step.",
                ramp().seek(1).watch(0.25));
        add(
                s,
                "player/unknown-ids",
                "Commands to player 7 and instance 7 do nothing.",
                ramp().change(7, 0, 1, 0, false)
                        .on(7)
                        .command(PlayerStep.Verb.STOP)
                        .watch(0.5));
        add(
                s,
                "player/two-players",
                "Two players keep their own times and values.",
                ramp().on(1)
                        .add(document(2000, straight("x", 0, 2)), 1)
                        .speed(2)
                        .watch(0.25, 0.5));

        s.rule(
                "window",
                REQUIRED,
                "A window clamps the time once when it is set, and on every update only in Once; Stop goes to its start.",
                "The start is at least 0 and the end at least the start. Loop and PingPong run on past the end.");
        add(
                s,
                "window/once",
                "Once, within 0.5 to 1.5.",
                ramp().loop(LoopMode.ONCE).window(0.5, 1.5).watch(0, 0.75, 0.75));
        add(
                s,
                "window/loop-runs-past",
                "Loop is moved into the window once, and then ignores it.",
                ramp().window(0.5, 1).watch(0, 0.75, 1));
        add(
                s,
                "window/stop-goes-to-start",
                "A window with no end, and a stop.",
                ramp().window(0.75).watch(0.5).command(PlayerStep.Verb.STOP).watch(0.25));
        add(
                s,
                "window/reversed-bounds",
                "A window from 1 to 0.5 is the instant 1.",
                ramp().loop(LoopMode.ONCE).window(1, 0.5).watch(0.25, 0.25));
    }

    private static void folding(CurveSheet s) {
        s.rule(
                "loop-modes",
                REQUIRED,
                "Once clamps an instance's time to its animation, Loop takes it mod the duration, and PingPong folds it.",
                "Use a true modulo for negative times, and fold PingPong by twice the duration.");
        add(s, "loop/wraps", "Past the end, and by several loops at once.", ramp().watch(1.5, 0.75, 6.5));
        add(s, "loop/backward", "Speed -1 from the start.", ramp().speed(-1).watch(0.5, 2));
        add(s, "once/holds", "Past the end.", ramp().loop(LoopMode.ONCE).watch(1.5, 1, 1));
        add(
                s,
                "once/time-runs-on",
                "With no window's end the time overruns, and must come back before the value moves.",
                ramp().loop(LoopMode.ONCE).watch(3).speed(-1).watch(0.5, 1));
        add(
                s,
                "ping-pong/folds",
                "Back from the end, and by several passes at once.",
                ramp().loop(LoopMode.PING_PONG).watch(2.5, 2, 6.25));
        add(
                s,
                "ping-pong/backward",
                "Speed -1 from the start.",
                ramp().loop(LoopMode.PING_PONG).speed(-1).watch(0.5, 2));

        s.rule(
                "instance-time",
                RECOMMENDED,
                "An instance shows the player's time times its scale, plus its offset, folded by its own duration.",
                "Later versions of the origin read the scale as a stretch and the offset as a delay, and restart short clips with the longest.");
        add(s, "instance/time-scale", "Time scale 2.", ramp(2, 0).watch(0.25, 1));
        add(s, "instance/offset", "Offset 0.5.", ramp(1, 0.5).watch(0, 1.75));
        add(
                s,
                "instance/scale-then-offset",
                "Time scale -1 and offset 2, played once.",
                ramp(-1, 2).loop(LoopMode.ONCE).watch(0.5, 2));
        add(
                s,
                "instance/retimed",
                "The time scale changes, and applies to all the time so far.",
                ramp().watch(0.5).change(0, 1, 2, 0, true).watch(0.25));
        add(
                s,
                "instance/own-durations",
                "Clips of 2 and 0.75 seconds each loop by their own length.",
                ramp().add(document(750, straight("y", 0, 3)), 1).watch(1, 1.125));
    }

    private static void blends(CurveSheet s) {
        s.rule(
                "instance-blend",
                REQUIRED,
                "A target is the weighted mean of its enabled instances of weight above 0; the first fixes the kind, and Bool and Text take the last.",
                "Divide by the weights that count, and skip empty tracks.");
        add(s, "blend/scalars", "Weights of 1 and 3.", blending(2, 10));
        add(s, "blend/vectors", "Three vectors.", blending("{'x':5,'y':0}", "{'x':0,'y':10}", "{'x':5,'y':5}"));
        add(s, "blend/colours", "Two colours keep alpha 1.", blending("{'r':1,'g':0,'b':0}", "{'r':0,'g':1,'b':0.5}"));
        add(s, "blend/rotations", "The weighted sum of two rotations, normalised.", blending(turn(0), turn(120)));
        add(s, "blend/transforms", "Each part of two transforms.", blending(transform(0, 0, 1), transform(4, 90, 5)));
        add(
                s,
                "blend/lone-light-instance",
                "One instance of weight 0.25 plays in full.",
                new Session().add(through(8), 0.25).watch(0.25));
        add(
                s,
                "blend/weights-not-above-zero",
                "Instances of weight 0 and -1 are skipped.",
                new Session()
                        .add(through(100), 0)
                        .add(through(8), 1)
                        .add(through(50), -1)
                        .watch(0.25));
        add(
                s,
                "blend/disabled",
                "One instance is disabled, then the other too, which leaves no value.",
                blending(2, 10)
                        .change(1, 3, 1, 0, false)
                        .watch(0.25)
                        .change(0, 1, 1, 0, false)
                        .watch(0.25));
        add(
                s,
                "blend/empty-track",
                "A track without keys contributes nothing, not 0.",
                new Session()
                        .add(document(1000, track("x")), 1)
                        .add(through(8), 1)
                        .watch(0.25));
        add(
                s,
                "blend/first-kind-wins",
                "A vector between two numbers is dropped, with its weight.",
                blending(2, "{'x':5,'y':6}", 10));
        add(
                s,
                "blend/last-text-wins",
                "The last string wins, though it is the lighter.",
                new Session()
                        .add(through("'heavy'"), 3)
                        .add(through("'light'"), 1)
                        .watch(0.25));
        add(
                s,
                "blend/bool-and-text",
                "Bool and Text are one kind, and a number after them is dropped.",
                blending(true, "'word'", 10));

        s.rule(
                "blend-same-side",
                RECOMMENDED,
                "Before rotations are summed, each is flipped to the side of the first.",
                "q and -q cancel in a sum; the profile's origin does not flip them.");
        add(s, "blend/opposite-signs", "0 degrees, and 40 with its quaternion negated.", blending(turn(0), turn(400)));
    }
}
