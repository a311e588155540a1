package dev.keyproof.suite.results;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.suite.request.Values;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * How much a finding matters.
 *
 * @param required whether a required case is among its misses
 * @param error the largest error as a share of the model's size; infinite where there is no value, and NaN if unknown
 * @param spoiled the public models with such a miss
 * @param publicModels how many public models the engine was asked about
 * @param prevalence the estimated share of real files that have its triggers; 0 if unknown
 */
public record Impact(boolean required, double error, Set<String> spoiled, int publicModels, double prevalence) {
    /** The one that a user is likelier to meet comes first. Past the model's whole size, one error is as bad as another. */
    static final Comparator<Impact> WORST_FIRST = Comparator.comparing(Impact::required)
            .thenComparing(impact -> impact.spoiled().size())
            .thenComparing(Impact::prevalence)
            .thenComparing(impact -> Double.isNaN(impact.error()) ? 0 : Math.min(1, impact.error()))
            .reversed();

    /** Of misses whose size was not measured. */
    public static Impact unmeasured(boolean required) {
        return new Impact(required, Double.NaN, Set.of(), 0, 0);
    }

    public Impact metIn(double share) {
        return new Impact(required, error, spoiled, publicModels, Values.round(share, new MathContext(3)));
    }

    static Impact fromJson(JsonPlace finding) {
        return new Impact(
                finding.get("required").flagOr(true),
                finding.get("relativeError").optional(Values::anyNumber).orElse(Double.NaN),
                new TreeSet<>(finding.get("spoiledModels").list(JsonPlace::text)),
                finding.get("publicModels").countOr(0),
                finding.get("prevalence").numberOr(0));
    }

    void addTo(ObjectNode finding) {
        finding.put("required", required);
        if (!Double.isNaN(error)) {
            finding.put("relativeError", Values.round(error, new MathContext(3)));
        }
        if (prevalence > 0) {
            finding.put("prevalence", prevalence);
        }
        finding.put("publicModels", publicModels)
                .set("spoiledModels", Json.strings(spoiled.stream().sorted().toList()));
    }

    /** Shards may have been asked about the same models, so the count of those is a lower bound. */
    Impact and(Impact other) {
        Set<String> both = new TreeSet<>(spoiled);
        both.addAll(other.spoiled);
        return new Impact(
                required || other.required,
                DoubleStream.of(error, other.error)
                        .filter(size -> !Double.isNaN(size))
                        .max()
                        .orElse(Double.NaN),
                both,
                Math.max(both.size(), Math.max(publicModels, other.publicModels)),
                Math.max(prevalence, other.prevalence));
    }

    /** What is known beyond the level, as phrases. */
    Stream<String> phrases() {
        String amount = !Double.isFinite(error) || error <= 0
                ? ""
                : error > 10
                        ? "over ten times"
                        : "up to "
                                + new BigDecimal(100 * error)
                                        .round(new MathContext(2))
                                        .stripTrailingZeros()
                                        .toPlainString()
                                + " % of";
        String size = amount.isEmpty() ? "" : "off by " + amount + " the model's size";
        return Stream.of(
                        size,
                        spoiled.isEmpty() ? "" : "spoils " + spoiled.size() + " of " + publicModels + " public models")
                .filter(phrase -> !phrase.isEmpty());
    }
}
