package dev.keyproof.suite.results;

import java.util.Locale;

/** What a miss says about an engine. Reports keep these apart, in this order. */
public enum Standing {
    BREAK("Breaks of glTF, the likeliest to be met first"),
    SHORTFALL("Recommendations and precision"),
    /** Only glTF is a public standard. */
    DIFFERENCE("Differences from Keyproof's own profiles, which are no standard");

    private final String heading;

    Standing(String heading) {
        this.heading = heading;
    }

    /** {@code isAllowed} is for what only a recommendation or an allowance is about. */
    public static Standing of(String profile, boolean isAllowed) {
        return !profile.equals("gltf") ? DIFFERENCE : isAllowed ? SHORTFALL : BREAK;
    }

    public String heading() {
        return heading;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
