package dev.keyproof.cases.model;

import dev.keyproof.cases.choice.Dice;
import dev.keyproof.document.Data;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Makes the JOINTS_n and WEIGHTS_n of one primitive. */
final class InfluenceMaker {
    private static final int SLOTS = 4;

    /** Float weights are so many parts of 1. */
    private static final int FLOAT_PARTS = 1000;

    private final Draft draft;
    private final Dice dice;

    InfluenceMaker(Draft draft) {
        this.draft = draft;
        this.dice = draft.dice();
    }

    /** {@code usable} holds the places in the skin that may be named. */
    Map<String, Integer> make(int count, List<Integer> usable) {
        int slots = usable.size() > SLOTS && dice.has("more-than-four-influences") ? 2 * SLOTS : SLOTS;
        Encoding ofWeights = Encoding.chosen(dice, "normalised-integer", Encoding.UNSIGNED);
        int whole = ofWeights.normalized() ? (int) ofWeights.type().largest : FLOAT_PARTS;
        // Exporters list a vertex's joints in any order, or by their places.
        boolean rising = dice.coin();
        // An extreme may occur only once, and in a minor place: the last joint, as the last vertex's weakest.
        boolean lone = usable.size() > 1
                && (dice.isOn("many-joints")
                        ? dice.odds(0.7)
                        : (dice.isOn("blended-joints") || dice.isOn("three-or-four-influences")) && dice.odds(0.2));
        List<Integer> common = lone ? usable.subList(0, usable.size() - 1) : usable;
        double[][] joints = new double[count][slots];
        double[][] weights = new double[count][slots];
        for (int vertex = 0; vertex < count; vertex++) {
            List<Integer> chosen =
                    new ArrayList<>(dice.shuffled(common).subList(0, Math.min(common.size(), influences(slots))));
            if (rising) {
                Collections.sort(chosen);
            }
            List<Integer> places = dice.ordered(
                    "influence-gap", IntStream.range(0, slots).boxed().toList());
            int[] shares = shares(chosen.size(), whole);
            if (lone && vertex == count - 1) {
                chosen = List.of(chosen.get(0), usable.get(usable.size() - 1));
                shares = new int[] {whole - 2 * whole / 5, 2 * whole / 5};
            }
            for (int each = 0; each < chosen.size(); each++) {
                joints[vertex][places.get(each)] = chosen.get(each);
                weights[vertex][places.get(each)] = (double) shares[each] / whole;
            }
        }
        boolean inBytes = Collections.max(usable) <= 0xFF && dice.has("index-type");
        Encoding ofJoints =
                new Encoding(inBytes ? Data.Component.UNSIGNED_BYTE : Data.Component.UNSIGNED_SHORT, false, false);
        Map<String, Integer> attributes = new LinkedHashMap<>();
        for (int set = 0; set < slots / SLOTS; set++) {
            attributes.put("JOINTS_" + set, add(ofJoints, joints, set));
            attributes.put("WEIGHTS_" + set, add(ofWeights, weights, set));
        }
        return attributes;
    }

    private int influences(int slots) {
        if (slots > SLOTS) {
            return dice.from(SLOTS + 1, slots);
        }
        return dice.has("three-or-four-influences") ? dice.from(3, SLOTS) : dice.has("blended-joints") ? 2 : 1;
    }

    /** Whole numbers that sum to {@code whole}. */
    private int[] shares(int count, int whole) {
        int[] sizes = IntStream.range(0, count)
                .map(each -> dice.has("equal-components", 0.5) ? 5 : dice.from(3, 10))
                .toArray();
        int sum = Arrays.stream(sizes).sum();
        int[] shares = Arrays.stream(sizes).map(size -> whole * size / sum).toArray();
        if (dice.has("tiny-skin-weights", 0.5)) {
            shares[count - 1] = Math.max(1, whole / 500);
        }
        shares[0] += whole - Arrays.stream(shares).sum();
        return shares;
    }

    private int add(Encoding encoding, double[][] rows, int set) {
        return draft.file()
                .add(encoding.of(
                        SLOTS,
                        Arrays.stream(rows)
                                .map(row -> Arrays.copyOfRange(row, SLOTS * set, SLOTS * (set + 1)))
                                .toList()));
    }
}
