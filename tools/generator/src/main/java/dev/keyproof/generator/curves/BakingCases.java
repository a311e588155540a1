package dev.keyproof.generator.curves;

import static dev.keyproof.generator.curves.StoredDocuments.document;
import static dev.keyproof.generator.curves.StoredDocuments.point;
import static dev.keyproof.generator.curves.StoredDocuments.straight;
import static dev.keyproof.generator.curves.StoredDocuments.through;
import static dev.keyproof.generator.curves.StoredDocuments.track;
import static dev.keyproof.generator.curves.StoredDocuments.turn;
import static dev.keyproof.suite.cases.Level.RECOMMENDED;
import static dev.keyproof.suite.cases.Level.REQUIRED;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.Capability;
import dev.keyproof.suite.request.BakeRequest;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.request.Target;
import java.util.Set;

/** Baking, in the {@code stored} profile. */
final class BakingCases {
    private BakingCases() {}

    private static void bake(
            CurveSheet s, String name, String description, ObjectNode document, double rate, double start, double end) {
        Request request = new BakeRequest(
                rate,
                start,
                end,
                CurveSheet.targets(document).stream()
                        .<Target>map(Target.Curve::new)
                        .toList());
        s.add(
                "bake/" + name,
                description,
                s.fixture("bake/" + name, document),
                request,
                Set.of(Capability.STORED, Capability.STORED_BAKING));
    }

    static void baking(CurveSheet s) {
        s.rule(
                "baking",
                REQUIRED,
                "Baking gives ceil((end - start) rate) + 1 frames, of which frame m samples start + m / rate.",
                "Include both ends, round the count up, and do not stretch the frames to fit the end.");
        bake(s, "both-ends", "One second at 4 frames a second is 5 frames.", through(0, 8), 4, 0, 1);
        bake(s, "rounds-up", "0.625 seconds at 4 is 4 frames, the last after the end.", through(0, 8), 4, 0, 0.625);
        bake(s, "from-a-start", "From 0.375 to 0.875, off the grid of frames.", through(0, 8), 4, 0.375, 0.875);
        bake(s, "fractional-rate", "Half a second at 29.97.", document(500, straight("x", 0, 8)), 29.97, 0, 0.5);
        bake(
                s,
                "every-kind-of-track",
                "Eased, empty, rotation and text tracks.",
                document(
                        1000,
                        track("eased", point(0, 0), point(1, 1)),
                        track("empty"),
                        straight("turn", turn(0), turn(90)),
                        track("word", point(0, "'a'"), point(0.375, "'b'"))),
                4,
                0,
                1);

        s.rule(
                "baking-whole-products",
                RECOMMENDED,
                "A product of length and rate within 1e-6 of a whole number counts as whole.",
                "Subtract 1e-6 before rounding up, or rounding error adds a frame.");
        bake(
                s,
                "rounding-error",
                "From 0.1 to 0.4 at 10 is 4 frames, though the product is a hair above 3.",
                through(0, 8),
                10,
                0.1,
                0.4);
    }
}
