package dev.keyproof.stored;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeSet;

/** An immutable registry of named easings, for animations that are built in Java. */
public final class Easings {
    /** The names {@code linear}, {@code cubic} and {@code step}. */
    public static final Easings STANDARD = new Easings(Map.of(
            "linear", new Easing.CubicBezier(new Handle(0, 0), new Handle(1, 1)),
            "cubic", Easing.DEFAULT,
            "step", new Easing.Step()));

    private final Map<String, Easing> byName;

    private Easings(Map<String, Easing> byName) {
        this.byName = byName;
    }

    /** This registry and one more name, for cubic-bezier(x1, y1, x2, y2). */
    public Easings with(String name, double x1, double y1, double x2, double y2) {
        Map<String, Easing> more = new HashMap<>(byName);
        more.put(name, new Easing.CubicBezier(new Handle(x1, y1), new Handle(x2, y2)));
        return new Easings(more);
    }

    /**
     * The easing with this name.
     *
     * @throws IllegalArgumentException if there is none
     */
    public Easing named(String name) {
        Easing easing = byName.get(name);
        if (easing == null) {
            throw new IllegalArgumentException(
                    "no easing is named '" + name + "'; there are " + new TreeSet<>(byName.keySet()));
        }
        return easing;
    }
}
