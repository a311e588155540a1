package dev.keyproof.cases.choice;

import dev.keyproof.suite.cases.Level;
import java.util.List;
import java.util.OptionalInt;

/**
 * All that decides a generated case.
 *
 * @param level required keeps out what only recommended rules ask for
 * @param wanted the ids of choices that are made wherever they can be, and that alone decide which capabilities the case needs;
 *     if there are none, the seed decides
 * @param lesson which of the blocks of command pairs a script goes through, if any
 */
public record Recipe(String profile, long seed, Level level, List<String> wanted, OptionalInt lesson) {
    /** One in so many free recipes goes beyond the limits. */
    private static final int BEYOND_ODDS = 6;

    /** One that leaves everything to the seed. */
    public static Recipe free(String profile, long seed) {
        boolean beyond = Math.floorMod(seed, BEYOND_ODDS) == 0
                && Choices.of(profile).stream().anyMatch(choice -> choice.level() == Level.RECOMMENDED);
        return new Recipe(profile, seed, beyond ? Level.RECOMMENDED : Level.REQUIRED, List.of(), OptionalInt.empty());
    }
}
