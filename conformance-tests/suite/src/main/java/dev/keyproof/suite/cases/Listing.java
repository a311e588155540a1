package dev.keyproof.suite.cases;

/** What is known of a case before it is made: enough to select it and to count it. */
public record Listing(String id, Rule rule) {
    public String profile() {
        return Case.profileOf(id);
    }
}
