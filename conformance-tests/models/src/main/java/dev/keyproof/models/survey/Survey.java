package dev.keyproof.models.survey;

import dev.keyproof.adapter.Capability;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.cases.Input;
import dev.keyproof.suite.cases.Rule;
import dev.keyproof.suite.request.Request;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** What to ask an engine about one of its user's files. Goldens are made one at a time, when they are asked for. */
public interface Survey {
    /**
     * How much to ask.
     *
     * @param can what the engine can report
     * @param mostMoments of each clip; every key and segment if it is {@link #ALL_MOMENTS}
     * @param stored whether the cases are kept for any engine. Each then needs as few capabilities as it can, and holds a sample of the vertices, not all
     * @param clips which animations, by index
     */
    record Scope(Predicate<Capability> can, int mostMoments, boolean stored, IntPredicate clips) {
        public static final int ALL_MOMENTS = Integer.MAX_VALUE;
    }

    /** The profile of the cases. */
    String profile();

    /** In the order in which to ask them. The first shows whether the engine loads the file. */
    List<Part> parts();

    /** May be called from any thread. */
    Golden golden(Part part);

    /** A new count, in which nothing is covered yet. */
    Coverage coverage();

    /** What no part asks about and why, and what the goldens that have been made so far leave open. */
    List<String> leftOut();

    /** What engines do with such a file, and no survey asks for. */
    List<String> notTested();

    /**
     * One case, as yet without its golden.
     *
     * @param subject the clip or the curves, in words
     * @param name the end of the case's id
     */
    record Part(String subject, String name, String description, Rule rule, Set<Capability> needs, Request request) {
        /** The case, with an id below {@code prefix}. A user's file counts as an asset: it is read where it lies. */
        public Case toCase(String prefix, String file) {
            return new Case(prefix + "/" + name, rule, description, needs, new Input(true, List.of(file)), request);
        }
    }

    static Survey of(Path file, UserFile content, Scope scope) {
        return content instanceof UserFile.Gltf gltf
                ? new ModelSurvey(file, gltf.model(), scope)
                : new CurveSurvey(file, (UserFile.CurveFile) content, scope.mostMoments());
    }
}
