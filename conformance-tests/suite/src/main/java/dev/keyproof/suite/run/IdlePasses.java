package dev.keyproof.suite.run;

import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Listing;
import dev.keyproof.suite.compare.Comparison;
import dev.keyproof.suite.compare.Distance;
import dev.keyproof.suite.compare.Measurement;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The cases that an earlier run passed only because the engine animated nothing of their kind. Such a pass showed nothing. */
final class IdlePasses {
    private final Results earlier;
    private final Corpus corpus;
    private final Unanimated unanimated;
    private final Set<String> ids;
    private final Map<Object, Optional<Boolean>> wasStill = new HashMap<>();

    IdlePasses(Results earlier, Corpus corpus, Unanimated unanimated) {
        this.earlier = earlier;
        this.corpus = corpus;
        this.unanimated = unanimated;
        this.ids = corpus.listings().stream().map(Listing::id).collect(Collectors.toSet());
    }

    /** The other cases of its rule decide whether anything was animated, and if none of those moves, those of its profile. */
    synchronized boolean contains(CaseResult pass) {
        return ids.contains(pass.id())
                && wasStill.computeIfAbsent(
                                pass.rule().id(),
                                rule -> wasStillIn(other -> other.rule().id().equals(rule)))
                        .or(() -> wasStill.computeIfAbsent(
                                pass.profile(),
                                profile -> wasStillIn(other -> other.profile().equals(profile))))
                        .orElse(false)
                && stillAnswer(pass).filter(Comparison::passes).isPresent();
    }

    /** Whether every case among these that needs animation was missed with the values of the rest pose; none if none needs it. */
    private Optional<Boolean> wasStillIn(Predicate<CaseResult> among) {
        Optional<Boolean> verdict = Optional.empty();
        for (CaseResult result : earlier.cases()) {
            boolean counts = among.test(result)
                    && ids.contains(result.id())
                    && !Case.isGenerated(result.id())
                    && (result.status() == Status.PASS || result.failure().isPresent());
            Optional<Comparison> still =
                    counts ? stillAnswer(result).filter(found -> !found.passes()) : Optional.empty();
            if (still.isPresent()
                    && !(result.failure().isPresent()
                            && isAtRest(result.failure().get().headline().measurement(), still.get()))) {
                return Optional.of(false);
            }
            verdict = still.isPresent() ? Optional.of(true) : verdict;
        }
        return verdict;
    }

    private static boolean isAtRest(Measurement given, Comparison still) {
        return still.series(given.check()).stream()
                .anyMatch(rest -> rest.check().sample() == given.check().sample()
                        && Distance.between(given.check().metric(), rest.actual(), given.actual())
                                <= given.check().tolerance());
    }

    private Optional<Comparison> stillAnswer(CaseResult result) {
        Case asked = corpus.get(result.id());
        return unanimated
                .answerTo(asked, corpus)
                .map(answer ->
                        Comparison.of(corpus.golden(asked), earlier.engine().underWeight(), answer));
    }
}
