package dev.keyproof.diagnosis.effect;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.adapter.LoopMode;
import dev.keyproof.diagnosis.reduce.StepNumbers;
import dev.keyproof.oracle.script.ScriptWalk;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.request.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Guesses that an engine passes over a call, or takes a time or a call's number for another. */
final class RequestGuesses {
    private static final double LARGEST_FACTOR = 4;
    private static final double LEAST_CHANGE = 1e-4;

    /** A way to misread a number, in words that follow the name of the call. */
    private record Misreading(String words, DoubleUnaryOperator change) {}

    private static final List<Misreading> MISREADINGS = List.of(
            new Misreading("takes its number with the opposite sign", number -> -number),
            new Misreading("ignores the sign of its number", Math::abs),
            new Misreading("takes a negative number for 0", number -> Math.max(0, number)),
            new Misreading("applies its number twice, as its square", number -> number * number),
            new Misreading("divides by its number in place of multiplying", number -> number == 0 ? 0 : 1 / number));

    private RequestGuesses() {}

    static Stream<Guess> plain(JsonNode json, PlaybackRequest playback) {
        // An action has one time and one weight, which many mistakes leave the same.
        return Stream.of(
                        ignoredCalls(json, playback),
                        otherLoops(playback),
                        withNumbers(playback)
                                .flatMap(command -> MISREADINGS.stream().map(way -> misreading(command, way))))
                .flatMap(guesses -> guesses)
                .map(Guess::fitted);
    }

    /** Those with a number, chosen so that {@code gap} is least. */
    static Stream<Guess> fitted(Request request, ToDoubleFunction<Guess> gap) {
        if (request instanceof PlaybackRequest playback) {
            return withNumbers(playback).flatMap(command -> {
                double largest = playback.script().stream()
                        .filter(step -> StepNumbers.command(step).equals(command))
                        .flatMapToDouble(step -> StepNumbers.of(step).stream())
                        .map(Math::abs)
                        .max()
                        .orElseThrow();
                return Stream.of(
                                fit(
                                        gap,
                                        0,
                                        largest,
                                        largest,
                                        most -> misreading(
                                                command,
                                                new Misreading(
                                                        "takes any number above " + shown(most) + " for " + shown(most),
                                                        number -> Math.min(number, most)))),
                                fit(
                                        gap,
                                        0,
                                        LARGEST_FACTOR,
                                        1,
                                        factor -> misreading(
                                                command,
                                                new Misreading(
                                                        "takes its number times " + shown(factor),
                                                        number -> factor * number))),
                                fit(
                                        gap,
                                        -1,
                                        1,
                                        0,
                                        shift -> misreading(
                                                command,
                                                new Misreading(
                                                        "adds " + shown(shift) + " to its number",
                                                        number -> number + shift))))
                        .flatMap(guesses -> guesses);
            });
        }
        return Stream.concat(
                fit(
                        gap,
                        0,
                        LARGEST_FACTOR,
                        1,
                        factor -> retiming(
                                "Every clip plays at " + shown(factor) + " times its speed", time -> factor * time)),
                fit(
                        gap,
                        -1,
                        1,
                        0,
                        shift -> retiming(
                                "Every clip plays " + shown(Math.abs(shift)) + " s " + (shift < 0 ? "late" : "early"),
                                time -> time + shift)));
    }

    /** A number that is next to {@code harmless} would only stand for some rounding. */
    private static Stream<Guess> fit(
            ToDoubleFunction<Guess> gap, double least, double most, double harmless, DoubleFunction<Guess> guessWith) {
        return Minima.of(number -> gap.applyAsDouble(guessWith.apply(number)), least, most)
                .filter(number -> Math.abs(number - harmless) > LEAST_CHANGE)
                .mapToObj(guessWith)
                .map(Guess::fitted);
    }

    private static String shown(double number) {
        return Metric.DISTANCE.describe(number);
    }

    private static Guess retiming(String sentence, DoubleUnaryOperator change) {
        return Guess.aboutRequests(
                sentence,
                PoseRequest.class,
                (json, poses) -> poses.at(
                        poses.times().stream().map(change::applyAsDouble).toList()));
    }

    private static Stream<String> withNumbers(PlaybackRequest request) {
        return request.script().stream()
                .filter(step -> StepNumbers.of(step).isPresent())
                .map(StepNumbers::command)
                .distinct();
    }

    private static Guess misreading(String command, Misreading way) {
        return Guess.aboutRequests(
                command + "() " + way.words(),
                PlaybackRequest.class,
                (json, request) -> StepNumbers.changed(request, command, way.change()));
    }

    private static Stream<Guess> otherLoops(PlaybackRequest request) {
        return request.script().stream()
                .filter(Step.Loop.class::isInstance)
                .map(step -> ((Step.Loop) step).mode())
                .distinct()
                .flatMap(mode -> Arrays.stream(LoopMode.values())
                        .filter(other -> other != mode)
                        .map(other -> Guess.aboutRequests(
                                "The loop mode " + mode + " plays as " + other,
                                PlaybackRequest.class,
                                (json, asked) -> asked.running(asked.script().stream()
                                        .map(step -> step instanceof Step.Loop loop && loop.mode() == mode
                                                ? new Step.Loop(loop.clip(), other)
                                                : step)
                                        .toList()))));
    }

    /** Each command wherever it is given, and then only to an action in the state that it meets here. The last call comes first. */
    private static Stream<Guess> ignoredCalls(JsonNode json, PlaybackRequest request) {
        List<String> states = statesMet(json, request.script());
        Map<String, Guess> guesses = new LinkedHashMap<>();
        for (int place = request.script().size() - 1; place >= 0; place--) {
            Step step = request.script().get(place);
            if (step instanceof Step.OnAction || step instanceof Step.MixerTimeScale) {
                Stream.of("", states.get(place))
                        .map(state -> ignoring(StepNumbers.command(step), state))
                        .forEach(guess -> guesses.putIfAbsent(guess.sentence(), guess));
            }
        }
        return guesses.values().stream();
    }

    private static Guess ignoring(String command, String state) {
        return Guess.aboutRequests(
                command + "() has no effect" + (state.isEmpty() ? "" : " on a " + state + " action"),
                PlaybackRequest.class,
                (json, request) -> {
                    List<Step> script = request.script();
                    List<String> states = statesMet(json, script);
                    return request.running(IntStream.range(0, script.size())
                            .filter(place ->
                                    !StepNumbers.command(script.get(place)).equals(command)
                                            || !(state.isEmpty() || state.equals(states.get(place))))
                            .mapToObj(script::get)
                            .toList());
                });
    }

    /** For each step, the state of the action that it is given to; empty if it names none. */
    private static List<String> statesMet(JsonNode json, List<Step> script) {
        ScriptWalk walk = new ScriptWalk(json);
        List<String> states = new ArrayList<>();
        for (Step step : script) {
            states.add(
                    step instanceof Step.OnAction call
                            ? walk.stateOf(call.clip()).toString()
                            : "");
            walk.follow(step);
        }
        return states;
    }
}
