package dev.keyproof.suite.run;

import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.results.CaseResult;
import dev.keyproof.suite.results.Changes;
import dev.keyproof.suite.results.Finding;
import dev.keyproof.suite.results.Miss;
import dev.keyproof.suite.results.Repro;
import dev.keyproof.suite.results.ResultFiles;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.results.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** An earlier run. Against it, only what has become worse fails. */
public final class Baseline {
    /** Why a run fails that could not have become worse. */
    public static final String NOTHING_COMPARED = "nothing was compared: the baseline tested none of these cases";

    private final Results earlier;
    private final Map<String, CaseResult> before = new HashMap<>();
    private final Set<String> redefined;
    private final IdlePasses idlePasses;

    /** {@code corpus} is of the suite's version {@code now}, and tells which cases have changed since the earlier run's. */
    private Baseline(Results earlier, Corpus corpus, String now, Unanimated unanimated) {
        this.earlier = earlier;
        this.idlePasses = new IdlePasses(earlier, corpus, unanimated);
        earlier.cases().forEach(result -> before.put(result.id(), result));
        this.redefined = Optional.of(earlier.suiteVersion())
                .filter(version -> !version.equals(now) && version.matches("[\\w.+-]+"))
                .flatMap(corpus::fingerprints)
                .stream()
                .flatMap(then -> corpus.cases().stream()
                        .filter(each -> before.containsKey(each.id()))
                        .filter(then.changedIn(corpus)))
                .map(Case::id)
                .collect(Collectors.toSet());
    }

    /** Takes a results.json, or its folder. */
    public static Baseline read(Path path, Corpus corpus, Unanimated unanimated) {
        return new Baseline(Results.read(ResultFiles.fileAt(path)), corpus, SuiteRun.suiteVersion(), unanimated);
    }

    /** The later of two stored runs, judged against the earlier. */
    public static Results compare(Results earlier, Results later, Corpus corpus, Unanimated unanimated) {
        Baseline baseline = new Baseline(earlier, corpus, later.suiteVersion(), unanimated);
        return baseline.withFindingsCompared(baseline.appliedTo(
                later.withCases(later.cases().stream()
                        .map(result -> baseline.judged(result, false))
                        .toList()),
                false));
    }

    private Optional<Changes.Kind> change(CaseResult now) {
        CaseResult then = redefined.contains(now.id()) ? null : before.get(now.id());
        if (then == null
                || !wasAsked(then)
                || (then.status() == Status.PASS && now.status().isMiss() && idlePasses.contains(then))) {
            return Optional.of(now.status() == Status.PASS ? Changes.Kind.NEW_PASS : Changes.Kind.NEW_MISS)
                    .filter(kind -> wasAsked(now));
        }
        if (now.status() == Status.NOT_RUN) {
            return Optional.of(Changes.Kind.NOT_RUN);
        }
        if (then.status() == Status.PASS) {
            return Optional.of(now.status().isMiss() ? Changes.Kind.BROKE : Changes.Kind.DROPPED)
                    .filter(kind -> now.status() != Status.PASS);
        }
        boolean worse = now.status().isMiss()
                && then.failure().isPresent()
                && (now.failure().isEmpty() || (then.is(Miss.IMPRECISE) && now.usage() > 2 * then.usage()));
        return now.status() == Status.PASS
                ? Optional.of(Changes.Kind.MENDED)
                : Optional.of(Changes.Kind.WORSE).filter(kind -> worse);
    }

    private static boolean wasAsked(CaseResult result) {
        return result.status() == Status.PASS || result.status().isMiss();
    }

    /** The result, failing the run only if it is a regression that no known-failures list accepts. */
    CaseResult judged(CaseResult now, boolean strict) {
        if (now.status() == Status.NOT_RUN) {
            return now;
        }
        Optional<Changes.Kind> regression = change(now).filter(Changes.Kind::isRegression);
        return now.toBuilder()
                .failsRun(regression.isPresent()
                        && now.status() != Status.KNOWN_FAILURE
                        && (strict || now.rule().level() == Level.REQUIRED))
                .message(regression
                        .filter(Changes.Kind.DROPPED::equals)
                        .map(kind -> "it passed in the baseline, and now " + now.message())
                        .orElse(now.message()))
                .build();
    }

    /** The results with their list of changes. */
    Results appliedTo(Results now, boolean isShard) {
        Map<Changes.Kind, List<String>> cases = new EnumMap<>(Changes.Kind.class);
        now.cases()
                .forEach(result -> change(result)
                        .ifPresent(kind -> cases.computeIfAbsent(kind, unused -> new ArrayList<>())
                                .add(result.id())));
        Results compared = now.with(new Changes(
                earlier.engine().title() + " on suite " + earlier.suiteVersion(), cases, List.of(), List.of()));
        if (!earlier.engine().name().equals(now.engine().name())) {
            compared = compared.warning(
                    "the baseline is of another engine, " + earlier.engine().name());
        }
        if (!earlier.engine().allowances().equals(now.engine().allowances())) {
            compared = compared.warning(
                    "the baseline had other allowances: " + earlier.engine().allowances());
        }
        boolean shared = now.cases().stream()
                .anyMatch(result ->
                        wasAsked(result) && before.containsKey(result.id()) && wasAsked(before.get(result.id())));
        return shared || isShard ? compared : compared.problem(NOTHING_COMPARED);
    }

    /** The results of {@link #appliedTo}, once they have findings, with those set against the earlier ones. */
    Results withFindingsCompared(Results now) {
        Changes changes = now.changes().orElseThrow();
        Set<String> passing = Set.copyOf(changes.of(Changes.Kind.MENDED));
        Set<String> missed = now.misses().stream().map(CaseResult::id).collect(Collectors.toSet());
        // A finding is also gone where another hides it, or where nothing was traced.
        boolean isTraced = now.findings().stream().noneMatch(finding -> finding.kind() == Finding.Kind.UNTRACED);
        List<Changes.Mended> mended = earlier.findings().stream()
                .filter(then -> !Collections.disjoint(then.cases(), passing)
                        && (Collections.disjoint(then.cases(), missed)
                                || (isTraced && now.findings().stream().noneMatch(then::isLike))))
                .map(then -> mended(then, passing))
                .toList();
        return now.with(new Changes(
                changes.since(),
                changes.cases(),
                mended,
                now.findings().stream()
                        .filter(finding -> earlier.findings().stream().anyMatch(finding::isLike))
                        .map(Finding::title)
                        .toList()));
    }

    private static Changes.Mended mended(Finding then, Set<String> passing) {
        Map<String, String> facts = then.facts(Path.of(""));
        facts.keySet().retainAll(List.of("smallest", Repro.EXAMPLE, Repro.CONTENT));
        facts.computeIfPresent("smallest", (label, path) -> path + ", beside the earlier results");
        return new Changes.Mended(
                then.title(),
                (int) then.cases().stream().filter(passing::contains).count(),
                facts);
    }
}
