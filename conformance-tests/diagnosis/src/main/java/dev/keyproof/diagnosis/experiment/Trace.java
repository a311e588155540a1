package dev.keyproof.diagnosis.experiment;

import dev.keyproof.features.Feature;
import dev.keyproof.suite.results.Stage;
import dev.keyproof.suite.run.Evidence;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One cause of a miss.
 *
 * @param first the miss in its own input, at one target and time
 * @param reduced the same with every feature gone that it does not need
 * @param triggers the features of {@code reduced} without any one of which  it is cured
 * @param matched whether the triggers were taken over from another trace, and only checked
 */
public record Trace(
        Evidence miss, Trial first, Trial reduced, List<Feature> triggers, Optional<Stage> stage, boolean matched) {
    public Set<String> triggerNames() {
        return triggers.stream().map(Feature::name).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Whether only features that most inputs have, or none, were found to matter. */
    public boolean isBasic() {
        return triggers.stream().allMatch(trigger -> trigger.kind() == Feature.Kind.BASIC);
    }
}
