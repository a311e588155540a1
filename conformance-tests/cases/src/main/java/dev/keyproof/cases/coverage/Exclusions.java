package dev.keyproof.cases.coverage;

import dev.keyproof.cases.choice.Choice;
import java.util.List;
import java.util.Set;

/** The choices that no generated input has together, and why. */
final class Exclusions {
    /** No choice of the one list goes with any of the other. */
    private record Exclusion(Set<String> some, Set<String> others) {
        Exclusion(String some, String others) {
            this(Set.of(some.split(" ")), Set.of(others.split(" ")));
        }
    }

    private static final List<Exclusion> ALL = List.of(
            // Integers are rewritten only in a .gltf file.
            new Exclusion("decimal-integer", "glb unknown-chunk"),
            // A file without scenes has none to name, to share or to be outside of.
            new Exclusion(
                    "no-scene",
                    "several-scenes shared-root channel-outside-scene no-default-scene later-default-scene"),
            new Exclusion("no-default-scene", "later-default-scene"),
            // Where there are many joints, the spare nodes are those joints.
            new Exclusion("many-nodes", "many-joints"));

    private Exclusions() {}

    static boolean holdBetween(Choice one, Choice other) {
        return ALL.stream()
                .anyMatch(each -> (each.some().contains(one.id())
                                && each.others().contains(other.id()))
                        || (each.some().contains(other.id()) && each.others().contains(one.id())));
    }
}
