package dev.keyproof.features;

import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.oracle.script.ActionState;
import dev.keyproof.oracle.script.ScriptWalk;
import dev.keyproof.suite.request.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/** What a step of a script meets: an action that is paused, finished or fading, or the end of a clip. */
final class CommandFeatures {
    private static final List<String> COMMANDS =
            List.of("play", "stop", "pause", "resume", "seek", "weight", "timeScale", "fadeIn", "fadeOut", "mask");

    /** Those that the profile leaves open, and the usual resume. */
    private static final Set<String> LEFT_OUT = Set.of("play paused", "stop paused", "resume paused");

    private static final double OVERSHOOT = 3.0 / 128;
    private static final int MOST_PASSES = 64;

    /** The step at this place gives an action this command in this state. */
    private record Given(int place, String command, String state) {}

    private CommandFeatures() {}

    static List<Feature> all() {
        FeatureList<ModelSpecimen> list = new FeatureList<>(ModelSpecimen.class, Feature.Kind.SPECIFIC);
        add(
                list,
                "interrupted-fade",
                "a fade that is asked for during a fade",
                given -> given.command().startsWith("fade") && given.state().equals("fading"));
        for (String state : List.of("paused", "finished", "fading")) {
            COMMANDS.stream()
                    .filter(command -> !LEFT_OUT.contains(command + " " + state)
                            && !(command.startsWith("fade") && state.equals("fading")))
                    .forEach(command -> add(
                            list,
                            command.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT) + "-when-" + state,
                            "the command " + command + " on a " + state + " action",
                            given -> given.command().equals(command)
                                    && given.state().equals(state)));
        }
        return list.all();
    }

    private static void add(FeatureList<ModelSpecimen> list, String id, String name, Predicate<Given> test) {
        list.whole(id, name, s -> given(s).stream().anyMatch(test), s -> {
            // Without one such command, a later one may meet that state.
            for (Optional<Given> next = given(s).stream().filter(test).findFirst();
                    next.isPresent();
                    next = given(s).stream().filter(test).findFirst()) {
                List<Step> steps = new ArrayList<>(s.script());
                steps.remove(next.get().place());
                s.setScript(ScriptWalk.defined(s.json(), steps));
            }
        });
    }

    private static List<Given> given(ModelSpecimen s) {
        return s.script().isEmpty()
                ? List.of()
                : s.facts().about(Given.class, () -> {
                    ScriptWalk walk = new ScriptWalk(s.json());
                    List<Given> all = new ArrayList<>();
                    for (int place = 0; place < s.script().size(); place++) {
                        Step step = s.script().get(place);
                        if (step instanceof Step.CrossFade fade) {
                            note(all, place, "fadeOut", walk, fade.clip());
                            note(all, place, "fadeIn", walk, fade.to());
                        } else if (step instanceof Step.OnAction call) {
                            note(all, place, call.toJson().path("op").asText(), walk, call.clip());
                        }
                        walk.follow(step);
                    }
                    return all;
                });
    }

    private static void note(List<Given> all, int place, String command, ScriptWalk walk, int clip) {
        all.add(new Given(place, command, walk.stateOf(clip).toString()));
        if (walk.isFading(clip)) {
            all.add(new Given(place, command, "fading"));
        }
    }

    /** The script with each update that brings an action exactly to an end of its clip made a little longer. */
    static List<Step> withoutLandings(ModelSpecimen s) {
        return withUpdates(
                s,
                (walk, seconds) -> List.of(
                        s.request().clips().stream().anyMatch(clip -> lands(walk, clip, seconds))
                                ? seconds + Math.copySign(OVERSHOOT, seconds)
                                : seconds));
    }

    /** The script with each update cut into pieces that are shorter than a pass. A very long one first loses whole loops. */
    static List<Step> withoutLongSteps(ModelSpecimen s) {
        return withUpdates(s, (walk, seconds) -> {
            double pass = s.request().clips().stream()
                    .filter(clip -> isRunning(walk, clip) && walk.durationOf(clip) > 0)
                    .mapToDouble(clip -> walk.durationOf(clip) / Math.abs(walk.speedOf(clip)))
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
            if (Math.abs(seconds) < pass) {
                return List.of(seconds);
            }
            double total = Math.abs(seconds) > MOST_PASSES * pass
                    ? seconds % (2 * pass) + Math.copySign(2 * pass, seconds)
                    : seconds;
            int count = 4 * Integer.highestOneBit((int) Math.ceil(Math.abs(total) / pass));
            return Collections.nCopies(count, total / count);
        });
    }

    private static List<Step> withUpdates(ModelSpecimen s, BiFunction<ScriptWalk, Double, List<Double>> inPlace) {
        if (s.script().isEmpty()) {
            return List.of();
        }
        List<Step> steps = new ArrayList<>();
        ScriptWalk walk = new ScriptWalk(s.json());
        for (Step step : s.script()) {
            List<? extends Step> taken = step instanceof Step.Update update
                    ? inPlace.apply(walk, update.seconds()).stream()
                            .map(Step.Update::new)
                            .toList()
                    : List.of(step);
            taken.forEach(walk::follow);
            steps.addAll(taken);
        }
        return steps;
    }

    private static boolean isRunning(ScriptWalk walk, int clip) {
        return !Set.of(ActionState.STOPPED, ActionState.PAUSED, ActionState.FINISHED)
                .contains(walk.stateOf(clip));
    }

    /** The way back of a ping-pong runs against its speed, so both directions count. */
    private static boolean lands(ScriptWalk walk, int clip, double seconds) {
        double travel = seconds * walk.speedOf(clip);
        return travel != 0
                && isRunning(walk, clip)
                && DoubleStream.of(travel, -travel)
                        .anyMatch(way -> (walk.timeOf(clip) + way) % walk.durationOf(clip) == 0);
    }
}
