package dev.keyproof.suite.cases;

import java.util.List;

/** The two rules of the cases that are made on the spot, and so are none of the suite's. */
public final class Agreement {
    /** The rule of every case that is made on the spot. */
    public static final Rule REQUIRED = new Rule(
            "agrees-with-reference",
            Level.REQUIRED,
            "The engine gives the reference's values, within float32 precision and what the profile leaves open.",
            "Keyproof's reference",
            "Run the whole suite; its small cases isolate the causes.");

    /** The rule of those that go beyond what every engine must handle. */
    public static final Rule BEYOND_LIMITS = new Rule(
            "agrees-beyond-limits",
            Level.RECOMMENDED,
            "The engine gives the reference's values also where it need not, as beyond the counts that it may cap.",
            REQUIRED.source(),
            REQUIRED.hint());

    private Agreement() {}

    public static boolean isRuleOf(Case asked) {
        return List.of(REQUIRED.id(), BEYOND_LIMITS.id()).contains(asked.rule().id());
    }
}
