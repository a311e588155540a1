package dev.keyproof.cases.coverage;

import dev.keyproof.adapter.Capability;
import dev.keyproof.cases.FixedSet;
import dev.keyproof.cases.GeneratedCase;
import dev.keyproof.cases.choice.Choice;
import dev.keyproof.cases.choice.Choices;
import dev.keyproof.cases.choice.Recipe;
import dev.keyproof.cases.request.Drill;
import dev.keyproof.suite.cases.Level;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Chooses the recipes of the fixed set, one at a time. Each aims at a lesson or at a pair that is still open, and is the best of
 * some seeds at showing other open pairs too. Further ones are then added for their triples.
 */
public final class SeedSearch {
    private static final int CANDIDATES = 24;
    private static final int MOST_BATCHES = 40;
    private static final int MOST_WANTED = 24;

    /** Every run pays for every case. The written cases and {@code explore} have the largest counts. */
    private static final int MOST_BYTES = 64_000;

    /** So many cases of each profile are required, need no optional capability, and are chosen for their triples. */
    private static final Map<String, Integer> FOR_TRIPLES =
            Map.of("gltf", 50, "mixer", 10, "stored", 6, "spline", 12, "tangent", 6);

    private record Candidate(Recipe recipe, PairCoverage.Contents contents) {}

    private final String profile;
    private final PairCoverage coverage;
    private final Consumer<String> unreached;
    private final List<Recipe> chosen = new ArrayList<>();
    private long nextSeed = 1;

    private SeedSearch(String profile, Consumer<String> unreached) {
        this.profile = profile;
        this.coverage = new PairCoverage(profile);
        this.unreached = unreached;
    }

    /** {@code unreached} hears of each pair or lesson that no seed gave. */
    public static FixedSet run(Consumer<String> unreached) {
        return new FixedSet(Choices.PROFILES.stream()
                .flatMap(profile -> new SeedSearch(profile, unreached).recipes().stream())
                .toList());
    }

    private List<Recipe> recipes() {
        for (int lesson = 0; profile.equals("mixer") && lesson < Drill.lessons().size(); lesson++) {
            addLesson(lesson);
        }
        // Pairs that need a capability come after those that need none, and the neediest of them first, so that few
        // cases have to.
        for (PairCoverage.Pair pair : coverage.openPairs().stream()
                .sorted(Comparator.comparing(PairCoverage.Pair::level)
                        .thenComparing(each -> !each.needsNothing())
                        .thenComparing(each -> -each.needs().size()))
                .toList()) {
            if (coverage.isOpen(pair.first(), pair.second())) {
                List<String> wanted = companions(List.of(pair.first(), pair.second()), pair.level());
                add(
                        pair,
                        batch -> seed -> new Recipe(
                                profile,
                                seed,
                                pair.level(),
                                wanted.subList(0, batch < 2 ? wanted.size() : 2),
                                OptionalInt.empty()),
                        contents -> contents.shows(pair),
                        coverage::pairsIn);
            }
        }
        for (int count = FOR_TRIPLES.getOrDefault(profile, 0); count > 0; count--) {
            add(
                    "triples",
                    batch -> seed -> new Recipe(profile, seed, Level.REQUIRED, List.of(), OptionalInt.empty()),
                    PairCoverage.Contents::needsNothing,
                    coverage::triplesIn);
        }
        return chosen.stream().sorted(Comparator.comparing(Recipe::level)).toList();
    }

    /** One script may not do, since some drills leave an action unfit for others. */
    private void addLesson(int lesson) {
        List<Drill> drills = Drill.lessons().get(lesson);
        Level level = drills.get(0).level();
        boolean goesOn = true;
        while (goesOn && !Collections.disjoint(drills, coverage.openDrills())) {
            Set<Drill> open =
                    drills.stream().filter(coverage.openDrills()::contains).collect(Collectors.toSet());
            List<String> wanted = companions(
                    Stream.concat(Stream.of("stop"), drills.stream().flatMap(drill -> drill.choices().stream()))
                            .distinct()
                            .map(Choices::withId)
                            .toList(),
                    level);
            ToIntFunction<PairCoverage.Contents> shown = contents ->
                    (int) open.stream().filter(contents.drills()::contains).count();
            goesOn = add(
                    open,
                    batch -> seed -> new Recipe(profile, seed, level, wanted, OptionalInt.of(lesson)),
                    contents -> shown.applyAsInt(contents) > 0,
                    contents -> coverage.pairs() * shown.applyAsInt(contents) + coverage.pairsIn(contents));
        }
    }

    /** These, and then whichever choice makes the most open pairs with those so far, for as long as any makes one. */
    private List<String> companions(List<Choice> first, Level level) {
        Set<Capability> needs =
                first.stream().flatMap(choice -> choice.needs().stream()).collect(Collectors.toSet());
        List<Choice> wanted = new ArrayList<>(first);
        ToLongFunction<Choice> gain = choice ->
                wanted.stream().filter(other -> coverage.isOpen(choice, other)).count();
        while (wanted.size() < MOST_WANTED) {
            Optional<Choice> best = Choices.of(profile).stream()
                    .filter(choice -> !wanted.contains(choice)
                            && needs.containsAll(choice.needs())
                            && choice.level().compareTo(level) <= 0
                            && wanted.stream().noneMatch(other -> Exclusions.holdBetween(choice, other)))
                    .max(Comparator.comparingLong(gain))
                    .filter(choice -> gain.applyAsLong(choice) > 0);
            if (best.isEmpty()) {
                break;
            }
            wanted.add(best.get());
        }
        return wanted.stream().map(Choice::id).toList();
    }

    /** Tells whether any seed met the aim. */
    private boolean add(
            Object aim,
            IntFunction<LongFunction<Recipe>> recipeOf,
            Predicate<PairCoverage.Contents> meetsAim,
            ToIntFunction<PairCoverage.Contents> gain) {
        for (int batch = 0; batch < MOST_BATCHES; batch++) {
            List<Candidate> candidates = LongStream.range(nextSeed, nextSeed + CANDIDATES)
                    .parallel()
                    .mapToObj(recipeOf.apply(batch))
                    .flatMap(SeedSearch::tried)
                    .toList();
            nextSeed += CANDIDATES;
            Optional<Candidate> best = candidates.stream()
                    .filter(each -> meetsAim.test(each.contents()))
                    .max(Comparator.comparingInt(each -> gain.applyAsInt(each.contents())));
            if (best.isPresent()) {
                chosen.add(best.get().recipe());
                coverage.add(best.get().contents());
                return true;
            }
        }
        unreached.accept(profile + ": " + aim);
        return false;
    }

    private static Stream<Candidate> tried(Recipe recipe) {
        GeneratedCase made =
                GeneratedCase.of(recipe, recipe.profile() + "/generated/0", FixedSet.ruleOf(recipe), any -> true);
        boolean small =
                made.files().values().stream().mapToInt(bytes -> bytes.length).sum() <= MOST_BYTES;
        return small ? Stream.of(new Candidate(recipe, PairCoverage.Contents.of(made))) : Stream.empty();
    }
}
