package dev.keyproof.diagnosis.wording;

import dev.keyproof.diagnosis.group.Bug;
import dev.keyproof.features.Feature;
import dev.keyproof.features.specimen.Channel;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.request.Targets;
import dev.keyproof.suite.run.Evidence;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Words for the value that a bug's smallest input gets wrong.
 *
 * @param noun in the singular, such as "a skinned vertex"
 * @param moment where the time lies among the keys, if that may matter
 * @param said the ids of the features that these words imply
 */
record Subject(String noun, Optional<String> moment, Set<String> said) {
    private static final Set<String> OF_A_MOMENT = Set.of(
            "time-between-keys",
            "time-on-key",
            "time-after-last-key",
            "late-first-key",
            "step-sampler",
            "cubicspline-sampler",
            "cubic-tangents");

    /** Triggers that go without saying, once the value is named. */
    private static final Set<String> PLAIN = Set.of("animation", "meshes", "several-curve-keys");

    static Subject of(Bug bug) {
        Target target = bug.smallest().subject();
        if (!(bug.smallest().specimen() instanceof ModelSpecimen specimen)) {
            return new Subject("a curve's value", Optional.empty(), PLAIN);
        }
        Set<String> said = new HashSet<>(PLAIN);
        Optional<Channel> channel = specimen.request().clips().stream()
                .flatMap(specimen::channels)
                .filter(each -> each.drives(target))
                .findFirst();
        Optional<String> moment = channel.filter(
                        unused -> specimen.poses().isPresent() && !Collections.disjoint(bug.featureIds(), OF_A_MOMENT))
                .map(own -> momentIn(own, bug.smallest().evidence(), said));
        String noun = channel.isEmpty()
                ? nounOf(target, specimen, said)
                : "an animated "
                        + (bug.kindsOfValue().size() > 1
                                        && bug.smallest().specialValue().isEmpty()
                                ? "value"
                                : kindOf(target));
        return new Subject(noun, moment, said);
    }

    boolean says(Feature trigger) {
        return said.contains(trigger.id());
    }

    private static String momentIn(Channel channel, Evidence smallest, Set<String> said) {
        double time = smallest.golden()
                .times()
                .get(smallest.comparison().headline().orElseThrow().check().sample());
        double[] keys = channel.times();
        said.addAll(List.of("step-sampler", "cubicspline-sampler"));
        if (time < keys[0]) {
            said.add("late-first-key");
            return "before the first " + channel.mode() + " key";
        }
        if (time >= channel.end()) {
            said.addAll(List.of("time-after-last-key", "time-on-key"));
            return (time > channel.end() ? "after" : "exactly on") + " the last " + channel.mode() + " key";
        }
        boolean isOnAKey = Arrays.binarySearch(keys, time) >= 0;
        said.add(isOnAKey ? "time-on-key" : "time-between-keys");
        return isOnAKey ? "exactly on a " + channel.mode() + " key" : "between two " + channel.mode() + " keys";
    }

    private static String nounOf(Target target, ModelSpecimen specimen, Set<String> said) {
        if (target instanceof Target.OfVertices part) {
            String vertex = "a " + (part.attached() ? "" : deformationOf(specimen, part.node(), said)) + "vertex";
            return part.attribute() == Target.Attribute.POSITIONS ? vertex : "the " + kindOf(target) + " of " + vertex;
        }
        if (target instanceof Target.OfAction action) {
            boolean isANumber = action.state() == Target.State.TIME || action.state() == Target.State.WEIGHT;
            return (specimen.request().clips().size() == 1 ? "the action" : "action" + action.clip())
                    + (isANumber ? "'s " + action.state() : "");
        }
        if (Target.Part.JOINTS.isOf(target)) {
            said.add("skins");
            return "a joint matrix";
        }
        if (!(target instanceof Target.OfNode part)) {
            return "the " + kindOf(target);
        }
        boolean isChild = !part.attached()
                && part.part() == Target.Part.WORLD
                && specimen.hierarchy().parent(part.node()) >= 0;
        said.addAll(
                isChild
                        ? List.of("parent-nodes")
                        : part.part() == Target.Part.WEIGHTS
                                ? List.of("morph-targets")
                                : List.of("authored-" + part.part()));
        return "the " + kindOf(target) + " of " + (part.attached() ? "an attached" : isChild ? "a child" : "a")
                + " node";
    }

    private static String deformationOf(ModelSpecimen specimen, int node, Set<String> said) {
        said.addAll(List.of("skins", "morph-targets"));
        boolean isMorphed = specimen.targetCount(specimen.node(node)) > 0;
        return specimen.node(node).has("skin")
                ? (isMorphed ? "morphed and skinned " : "skinned ")
                : isMorphed ? "morphed " : "";
    }

    private static String kindOf(Target target) {
        if (target instanceof Target.Pointed) {
            return "value behind a pointer";
        }
        return Targets.kindOf(target).replace("matrices", "matrix").replaceFirst("s$", "");
    }
}
