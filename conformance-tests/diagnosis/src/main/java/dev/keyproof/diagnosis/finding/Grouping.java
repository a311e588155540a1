package dev.keyproof.diagnosis.finding;

import dev.keyproof.diagnosis.experiment.Budget;
import dev.keyproof.diagnosis.experiment.Lab;
import dev.keyproof.diagnosis.experiment.Trace;
import dev.keyproof.diagnosis.experiment.Trial;
import dev.keyproof.faults.Fault;
import dev.keyproof.features.Feature;
import dev.keyproof.features.Features;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.compare.Distance;
import dev.keyproof.suite.engine.Engine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Decides which traces have one cause. Those with the same triggers do. Often a miss needs a further feature only to become
 * visible, so a group also takes in the traces that its own triggers cure, and groups that match one fault are joined.
 */
record Grouping(Lab lab, Function<Trace, Engine> engineFor, Namer namer) {
    List<Group> of(List<Trace> traces) {
        Map<List<Object>, List<Trace>> byKey = new LinkedHashMap<>();
        traces.forEach(trace ->
                byKey.computeIfAbsent(key(trace), unused -> new ArrayList<>()).add(trace));
        List<Group> general = new ArrayList<>();
        byKey.values().stream()
                .map(Group::of)
                .sorted(Comparator.comparing((Group group) -> group.triggers().stream()
                                .filter(trigger -> trigger.kind() != Feature.Kind.BASIC)
                                .count())
                        .thenComparing(group -> -group.traces().size()))
                .forEach(group -> IntStream.range(0, general.size())
                        .filter(index -> takesIn(general.get(index), group))
                        .findFirst()
                        .ifPresentOrElse(
                                index -> general.set(index, general.get(index).with(group)), () -> general.add(group)));
        Map<Object, Group> byFault = new LinkedHashMap<>();
        general.forEach(group -> byFault.merge(
                faultOf(group).map(fault -> group.keyUnder(fault.id())).orElse(byFault.size()), group, Group::joined));
        return List.copyOf(byFault.values());
    }

    /** Features that most inputs have say little, so there the stage and the symptom decide. */
    private static List<Object> key(Trace trace) {
        return List.of(
                trace.isBasic() ? List.of(trace.stage(), trace.reduced().symptom()) : trace.triggerNames(),
                trace.reduced().standard().strictness());
    }

    private Optional<Fault> faultOf(Group group) {
        return namer.faultOf(group.representative(), group.traces());
    }

    private boolean takesIn(Group general, Group special) {
        Trace model = general.representative();
        Trace trace = special.representative();
        boolean vague = general.triggers().stream().allMatch(Features::isVague);
        boolean alike = model.reduced()
                        .standard()
                        .strictness()
                        .equals(trace.reduced().standard().strictness())
                && general.traces().stream()
                        .anyMatch(own -> own.reduced()
                                .symptom()
                                .persistsIn(trace.reduced().symptom()))
                && ((!vague && trace.triggerNames().containsAll(general.triggerNames()))
                        || model.stage().isEmpty()
                        || trace.stage().isEmpty()
                        || general.traces().stream().anyMatch(own -> own.stage().equals(trace.stage())))
                && (faultOf(special).isEmpty() || faultOf(special).equals(faultOf(general)));
        if (!alike
                || general.triggers().isEmpty()
                || !Features.of(trace.reduced().specimen()).containsAll(general.triggers())) {
            return false;
        }
        try {
            lab.use(engineFor.apply(trace));

            return special.traces().stream()
                            .allMatch(each -> general.triggers().stream()
                                    .allMatch(trigger -> each.triggers().contains(trigger)
                                            || lab.cure(each.reduced(), trigger).isPresent()))
                    && (!vague
                            || trace.triggers().stream()
                                    .noneMatch(trigger -> !general.triggers().contains(trigger)
                                            && keepsTheAnswer(trace.reduced(), trigger)));
        } catch (Budget.Spent late) {
            return false;
        }
    }

    /** Then the feature is no mere help in seeing the miss: the engine gave two answers to what is one question. */
    private boolean keepsTheAnswer(Trial failing, Feature trigger) {
        List<Check> before = failing.evidence().golden().checks();
        return lab.cure(failing, trigger)
                .map(cured -> cured.evidence().golden().checks())
                .filter(after -> after.size() == before.size()
                        && IntStream.range(0, before.size())
                                .allMatch(index -> expectsTheSame(before.get(index), after.get(index))))
                .isPresent();
    }

    private static boolean expectsTheSame(Check before, Check after) {
        return Distance.between(before.metric(), before.expected(), after.expected()) <= before.tolerance();
    }
}
