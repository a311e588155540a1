package dev.keyproof.models.survey;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Turns users' names into parts of case ids, none of which it gives twice. */
public final class Names {
    private static final int LONGEST = 48;

    private final Set<String> given = new HashSet<>();

    /** {@code fallback} stands in for a name without an ASCII letter or digit. */
    public String next(String name, String fallback) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", " ")
                .strip();
        String stem = plain.isEmpty()
                ? fallback
                : plain.substring(0, Math.min(plain.length(), LONGEST)).strip().replace(' ', '-');
        // Windows keeps these for devices.
        String chosen = stem.matches("con|prn|aux|nul|com\\d|lpt\\d") ? stem + "-1" : stem;
        for (int number = 2; !given.add(chosen); number++) {
            chosen = stem + "-" + number;
        }
        return chosen;
    }

    /** For a file, by its name without the extension. */
    public String next(Path file) {
        return next(String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""), "file");
    }

    /** Keeps a name that was given earlier from being given again. */
    public void reserve(String name) {
        given.add(name);
    }
}
