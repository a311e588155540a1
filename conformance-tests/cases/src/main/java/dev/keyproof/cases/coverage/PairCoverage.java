package dev.keyproof.cases.coverage;

import dev.keyproof.adapter.Capability;
import dev.keyproof.cases.GeneratedCase;
import dev.keyproof.cases.choice.Choice;
import dev.keyproof.cases.choice.Choices;
import dev.keyproof.cases.request.Drill;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.features.specimen.Specimen;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.request.PlaybackRequest;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The pairs of choices, and the drills, that the cases of one profile have still to show. A choice counts where its feature is
 * found in the finished input, whatever the generator meant to do.
 *
 * <p>A pair counts only in a case that is no harder to take than the pair itself: a required case if both choices are required,
 * and one that needs no optional capability if neither does.
 */
public final class PairCoverage {
    /** What every engine of the profile has. */
    private static final Set<Capability> BASIC = EnumSet.of(
            Capability.PLAYBACK,
            Capability.MORPH_WEIGHTS,
            Capability.STORED,
            Capability.SPLINE,
            Capability.TANGENT,
            Capability.CATMULL_ROM,
            Capability.B_SPLINE);

    /** Two choices, in the order of their profile's list. */
    public record Pair(Choice first, Choice second) {
        Level level() {
            return first.level() == Level.REQUIRED ? second.level() : Level.RECOMMENDED;
        }

        boolean needsNothing() {
            return needs().isEmpty();
        }

        Set<Capability> needs() {
            return Stream.concat(first.needs().stream(), second.needs().stream())
                    .collect(Collectors.toSet());
        }

        @Override
        public String toString() {
            return first + " " + second;
        }
    }

    /** What one case has. */
    public record Contents(List<Choice> choices, Set<Drill> drills, Level level, boolean needsNothing) {
        public static Contents of(GeneratedCase made) {
            Specimen specimen = made.specimen().edited(unused -> {}).orElseThrow();
            Set<Drill> drills =
                    specimen instanceof ModelSpecimen model && model.request() instanceof PlaybackRequest playback
                            ? Drill.in(model.json(), playback)
                            : Set.of();
            return new Contents(
                    Choices.of(made.asked().profile()).stream()
                            .filter(choice -> choice.feature().isIn(specimen))
                            .toList(),
                    drills,
                    made.asked().level(),
                    BASIC.containsAll(made.asked().needs()));
        }

        boolean counts(Pair pair) {
            return (level == Level.REQUIRED || pair.level() == level) && (needsNothing || !pair.needsNothing());
        }

        boolean shows(Pair pair) {
            return counts(pair) && choices.contains(pair.first()) && choices.contains(pair.second());
        }
    }

    private final List<Choice> choices;
    private final Map<Choice, Integer> places = new HashMap<>();
    private final BitSet openPairs = new BitSet();
    private final BitSet openTriples = new BitSet();
    private final Set<Drill> openDrills = new HashSet<>();
    private final int pairs;
    private final int triples;

    public PairCoverage(String profile) {
        choices = Choices.of(profile);
        choices.forEach(choice -> places.put(choice, places.size()));
        boolean scripted = profile.equals("mixer");
        // Two choices about the file alone are the gltf profile's to cover.
        forPairs(
                choices,
                (first, second) -> openPairs.set(
                        index(first, second),
                        (!scripted || Choices.isOfScripts(first)) && !Exclusions.holdBetween(first, second)));
        forTriples(
                choices,
                (first, second, third) -> openTriples.set(
                        index(first, second, third),
                        isOpen(first, second)
                                && isOpen(first, third)
                                && !Exclusions.holdBetween(choices.get(second), choices.get(third))));
        if (scripted) {
            Drill.lessons().forEach(openDrills::addAll);
        }
        pairs = openPairs.cardinality();
        triples = openTriples.cardinality();
    }

    private interface OnTriple {
        void visit(int first, int second, int third);
    }

    private static void forPairs(List<Choice> some, BiConsumer<Choice, Choice> visit) {
        for (int first = 0; first < some.size(); first++) {
            for (int second = first + 1; second < some.size(); second++) {
                visit.accept(some.get(first), some.get(second));
            }
        }
    }

    private void forTriples(List<Choice> some, OnTriple visit) {
        int[] at = some.stream().mapToInt(this::place).toArray();
        for (int first = 0; first < at.length; first++) {
            for (int second = first + 1; second < at.length; second++) {
                for (int third = second + 1; third < at.length; third++) {
                    visit.visit(at[first], at[second], at[third]);
                }
            }
        }
    }

    private int place(Choice choice) {
        return places.getOrDefault(choice, 0);
    }

    private int index(Choice first, Choice second) {
        return Math.min(place(first), place(second)) * choices.size() + Math.max(place(first), place(second));
    }

    private int index(int first, int second, int third) {
        return (first * choices.size() + second) * choices.size() + third;
    }

    private boolean isOpen(int first, int second) {
        return openPairs.get(first * choices.size() + second);
    }

    boolean isOpen(Choice first, Choice second) {
        return openPairs.get(index(first, second));
    }

    public List<Pair> openPairs() {
        return openPairs.stream()
                .mapToObj(index -> new Pair(choices.get(index / choices.size()), choices.get(index % choices.size())))
                .toList();
    }

    public Set<Drill> openDrills() {
        return Set.copyOf(openDrills);
    }

    /** How many possible pairs there are. */
    public int pairs() {
        return pairs;
    }

    /** Of the triples in which no two choices exclude each other. They count in any case. */
    public double shareOfTriples() {
        return 1 - (double) openTriples.cardinality() / triples;
    }

    private BitSet newPairs(Contents contents) {
        BitSet shown = new BitSet();
        forPairs(contents.choices(), (first, second) -> {
            shown.set(index(first, second), isOpen(first, second) && contents.counts(new Pair(first, second)));
        });
        return shown;
    }

    /** How many open pairs a case shows. */
    int pairsIn(Contents contents) {
        return newPairs(contents).cardinality();
    }

    int triplesIn(Contents contents) {
        int[] count = {0};
        forTriples(
                contents.choices(),
                (first, second, third) -> count[0] += openTriples.get(index(first, second, third)) ? 1 : 0);
        return count[0];
    }

    public void add(Contents contents) {
        openPairs.andNot(newPairs(contents));
        forTriples(contents.choices(), (first, second, third) -> openTriples.clear(index(first, second, third)));
        contents.drills().stream()
                .filter(drill -> drill.level() == contents.level() || contents.level() == Level.REQUIRED)
                .forEach(openDrills::remove);
    }
}
