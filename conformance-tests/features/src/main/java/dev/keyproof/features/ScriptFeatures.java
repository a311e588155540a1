package dev.keyproof.features;

import dev.keyproof.adapter.LoopMode;
import dev.keyproof.features.specimen.Channel;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.suite.request.Step;
import dev.keyproof.suite.request.Target;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** The commands and the clock of a playback script. */
final class ScriptFeatures {

    private static final double TINY = 0.012;

    private ScriptFeatures() {}

    /** A feature of some steps, which {@code plain} replaces. */
    private static <T extends Step> void add(
            FeatureList<ModelSpecimen> list,
            String id,
            String name,
            Class<T> kind,
            Predicate<T> present,
            Function<T, List<Step>> plain) {
        Predicate<Step> has = step -> kind.isInstance(step) && present.test(kind.cast(step));
        list.whole(
                id,
                name,
                s -> s.script().stream().anyMatch(has),
                s -> replace(s, step -> has.test(step) ? plain.apply(kind.cast(step)) : List.of(step)));
    }

    private static void replace(ModelSpecimen s, Function<Step, List<Step>> change) {
        s.setScript(
                s.script().stream().flatMap(step -> change.apply(step).stream()).toList());
    }

    private static void addSetting(
            FeatureList<ModelSpecimen> list,
            String id,
            String name,
            Step.Control control,
            DoublePredicate odd,
            DoubleUnaryOperator plain) {
        add(
                list,
                id,
                name,
                Step.Setting.class,
                step -> step.control() == control && odd.test(step.value()),
                step -> List.of(new Step.Setting(control, step.clip(), plain.applyAsDouble(step.value()))));
    }

    private static void addRemoval(FeatureList<ModelSpecimen> list, String id, String name, Predicate<Step> present) {
        add(list, id, name, Step.class, present, step -> List.of());
    }

    private static boolean is(Step step, Step.Verb verb) {
        return step instanceof Step.Command command && command.verb() == verb;
    }

    private static boolean is(Step step, Step.Control control) {
        return step instanceof Step.Setting setting && setting.control() == control;
    }

    private static boolean isFade(Step step) {
        return step instanceof Step.CrossFade || is(step, Step.Control.FADE_IN) || is(step, Step.Control.FADE_OUT);
    }

    static List<Feature> all() {
        FeatureList<ModelSpecimen> list = new FeatureList<>(ModelSpecimen.class, Feature.Kind.SPECIFIC);
        addRemoval(
                list,
                "non-finite-step",
                "a step that is not finite",
                step -> step instanceof Step.Invalid invalid && invalid.call() instanceof Step.Update);
        addRemoval(list, "invalid-weight", "a weight that is negative or not finite", Step.Invalid.class::isInstance);
        clock(list);
        commands(list);
        blending(list);
        return list.all();
    }

    private static void clock(FeatureList<ModelSpecimen> list) {
        list.whole(
                "long-step",
                "a step that covers a whole clip or more",
                s -> CommandFeatures.withoutLongSteps(s).size() > s.script().size(),
                s -> s.setScript(CommandFeatures.withoutLongSteps(s)));
        list.whole(
                "landing-on-end",
                "landing exactly on a clip's end",
                s -> !CommandFeatures.withoutLandings(s).equals(s.script()),
                s -> s.setScript(CommandFeatures.withoutLandings(s)));
        stepsAndSpeeds(list);
        list.whole(
                "passing-end",
                "passing a clip's end",
                s -> !s.script().isEmpty() && shortest(s) > 0 && travel(s) >= shortest(s),
                s -> {
                    double end = Math.max(
                                    travel(s),
                                    s.played().mapToDouble(Channel::end).max().orElse(0))
                            + 1;
                    s.played().toList().forEach(channel -> channel.holdUntil(end));
                });
        addRemoval(list, "repeat-count", "a repeat count", step -> is(step, Step.Control.REPETITIONS));
        for (LoopMode mode : List.of(LoopMode.ONCE, LoopMode.PING_PONG)) {
            addRemoval(
                    list,
                    "loop-" + mode,
                    "the loop mode " + mode,
                    step -> step instanceof Step.Loop loop && loop.mode() == mode);
        }
    }

    private static void commands(FeatureList<ModelSpecimen> list) {
        list.whole(
                "replay",
                "playing an action again",
                s -> firstOfEach(s.script(), step -> is(step, Step.Verb.PLAY), step -> step)
                                .size()
                        < s.script().size(),
                s -> s.setScript(firstOfEach(s.script(), step -> is(step, Step.Verb.PLAY), step -> step)));
        addRemoval(list, "stop", "a stop", step -> is(step, Step.Verb.STOP));
        addRemoval(list, "resume", "a resume", step -> is(step, Step.Verb.RESUME));
        addRemoval(list, "pause", "a pause", step -> is(step, Step.Verb.PAUSE) || is(step, Step.Verb.RESUME));
        addRemoval(list, "seek", "a seek", step -> is(step, Step.Control.SEEK));
        list.whole(
                "attached-model",
                "an attached model",
                s -> s.script().stream().anyMatch(Step.Attach.class::isInstance),
                s -> {
                    s.setRequest(s.request()
                            .observing(
                                    s.request().view().isPresent()
                                            ? s.request().targets()
                                            : s.subjects().stream()
                                                    .map(node -> Target.of(node, Target.Part.WORLD))
                                                    .toList()));
                    replace(s, step -> step instanceof Step.Attach ? List.of() : List.of(step));
                });
    }

    private static void blending(FeatureList<ModelSpecimen> list) {
        add(
                list,
                "crossfade-of-duration-0",
                "a crossfade of duration 0",
                Step.CrossFade.class,
                fade -> fade.seconds() == 0,
                fade -> List.of(new Step.CrossFade(fade.clip(), fade.to(), 0.25)));
        list.whole(
                "second-fade",
                "a second fade",
                s -> s.script().stream().filter(ScriptFeatures::isFade).count() > 1,
                s -> s.setScript(firstOfEach(s.script(), ScriptFeatures::isFade, step -> "fade")));
        add(
                list,
                "fade",
                "a fade",
                Step.OnAction.class,
                ScriptFeatures::isFade,
                fade -> is(fade, Step.Control.FADE_OUT)
                        ? List.of()
                        : List.of(new Step.Command(
                                Step.Verb.PLAY, fade instanceof Step.CrossFade cross ? cross.to() : fade.clip())));
        addRemoval(list, "mask", "a mask", Step.Mask.class::isInstance);
        list.whole(
                "second-additive-action",
                "a second additive action",
                s -> s.script().stream()
                                .filter(step -> is(step, Step.Verb.ADDITIVE))
                                .count()
                        > 1,
                s -> {
                    Set<Integer> later = s.script().stream()
                            .filter(step -> is(step, Step.Verb.ADDITIVE))
                            .skip(1)
                            .flatMap(step -> step.clips().stream())
                            .collect(Collectors.toSet());
                    replace(s, step -> Collections.disjoint(later, step.clips()) ? List.of(step) : List.of());
                });
        addRemoval(list, "additive-action", "an additive action", step -> is(step, Step.Verb.ADDITIVE));
        addSetting(
                list,
                "action-of-weight-0",
                "an action of weight 0",
                Step.Control.WEIGHT,
                weight -> weight == 0,
                weight -> 0.25);
        addSetting(
                list,
                "tiny-action-weight",
                "a tiny action weight",
                Step.Control.WEIGHT,
                weight -> weight > 0 && weight < TINY,
                weight -> 0.25);
        addRemoval(list, "action-weight", "an action's weight", step -> is(step, Step.Control.WEIGHT));
        for (int kept : new int[] {4, 2, 1}) {
            list.whole(
                    (kept + 1) + "-actions",
                    kept == 1 ? "two actions" : (kept == 2 ? "three" : "five") + " or more actions",
                    s -> !s.script().isEmpty() && s.request().clips().size() > kept,
                    s -> {
                        List<Integer> first = s.request().clips().subList(0, kept);
                        replace(s, step -> first.containsAll(step.clips()) ? List.of(step) : List.of());
                    });
        }
    }

    /** The script with only the first of those steps that have the same key. */
    private static List<Step> firstOfEach(List<Step> script, Predicate<Step> among, Function<Step, Object> key) {
        Set<Object> seen = new HashSet<>();
        return script.stream()
                .filter(step -> !among.test(step) || seen.add(key.apply(step)))
                .toList();
    }

    private static DoubleStream updates(ModelSpecimen s) {
        return s.script().stream()
                .filter(Step.Update.class::isInstance)
                .mapToDouble(step -> ((Step.Update) step).seconds());
    }

    private static double shortest(ModelSpecimen s) {
        return s.request().clips().stream()
                .mapToDouble(
                        clip -> s.channels(clip).mapToDouble(Channel::end).max().orElse(0))
                .min()
                .orElse(0);
    }

    /** At least as far as any action gets. */
    private static double travel(ModelSpecimen s) {
        ToDoubleFunction<Step> speed = step -> step instanceof Step.MixerTimeScale mixer
                ? mixer.scale()
                : is(step, Step.Control.TIME_SCALE) ? ((Step.Setting) step).value() : 1;
        double fastest = s.script().stream()
                .mapToDouble(speed)
                .map(Math::abs)
                .filter(scale -> scale > 1)
                .reduce(1, (a, b) -> a * b);
        return fastest * updates(s).map(Math::abs).sum()
                + s.script().stream()
                        .filter(step -> is(step, Step.Control.SEEK))
                        .mapToDouble(step -> ((Step.Setting) step).value())
                        .max()
                        .orElse(0);
    }

    private static void stepsAndSpeeds(FeatureList<ModelSpecimen> list) {
        add(
                list,
                "negative-step",
                "a negative step",
                Step.Update.class,
                step -> step.seconds() < 0,
                step -> List.of(new Step.Update(-step.seconds())));
        add(
                list,
                "step-of-0",
                "a step of 0",
                Step.Update.class,
                step -> step.seconds() == 0,
                step -> List.of(new Step.Update(0x1p-6)));
        add(
                list,
                "tiny-step",
                "a tiny step",
                Step.Update.class,
                step -> step.seconds() != 0 && Math.abs(step.seconds()) < TINY,
                step -> List.of(new Step.Update(0x1p-6)));
        addSetting(
                list,
                "negative-time-scale",
                "a negative time scale",
                Step.Control.TIME_SCALE,
                scale -> scale < 0,
                scale -> -scale);
        addSetting(
                list,
                "time-scale-of-0",
                "a time scale of 0",
                Step.Control.TIME_SCALE,
                scale -> scale == 0,
                scale -> 0.25);
        addRemoval(list, "action-time-scale", "an action's time scale", step -> is(step, Step.Control.TIME_SCALE));
        add(
                list,
                "negative-mixer-time-scale",
                "a mixer that runs backward",
                Step.MixerTimeScale.class,
                step -> step.scale() < 0,
                step -> List.of(new Step.MixerTimeScale(-step.scale())));
        addRemoval(list, "mixer-time-scale", "the mixer's time scale", Step.MixerTimeScale.class::isInstance);
    }
}
