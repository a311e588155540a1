package dev.keyproof.generator.curves;

import static dev.keyproof.generator.curves.StoredDocuments.eased;
import static dev.keyproof.generator.curves.StoredDocuments.oneSecond;
import static dev.keyproof.generator.curves.StoredDocuments.point;
import static dev.keyproof.suite.cases.Level.RECOMMENDED;
import static dev.keyproof.suite.cases.Level.REQUIRED;

/** The easing of segments in the {@code stored} profile. */
final class EasingCases {
    private EasingCases() {}

    static void easing(CurveSheet s) {
        s.rule(
                "default-easing",
                REQUIRED,
                "A segment's control points are its left point's out and its right point's in, defaulting each on its own to (0.42, 0) and (0.58, 1).",
                "With no transitions a segment eases in and out; it is not linear.");
        s.add("easing/default", "No transitions.", oneSecond(point(0, 0), point(1, 1)), 0.125, 0.25, 0.75);
        s.add(
                "easing/only-out",
                "Only the left point's out is given.",
                oneSecond(point(0, 0, "{'out':{'x':0.125,'y':0.75}}"), point(1, 1)),
                0.25,
                0.75);
        s.add(
                "easing/only-in",
                "Only the right point's in is given.",
                oneSecond(point(0, 0), point(1, 1, "{'in':{'x':0.875,'y':0.25}}")),
                0.25,
                0.75);
        s.add(
                "easing/other-sides-unused",
                "The left point's in and the right point's out belong to other segments.",
                oneSecond(point(0, 0, "{'in':{'x':0,'y':1}}"), point(1, 1, "{'out':{'x':1,'y':0}}")),
                0.25);
        s.add(
                "easing/per-segment",
                "Two segments, each with its own curve.",
                oneSecond(
                        point(0, 0, "{'out':{'x':0.75,'y':0}}"),
                        point(0.5, 4, "{'in':{'x':1,'y':1},'out':{'x':0,'y':0.75}}"),
                        point(1, 0, "{'in':{'x':0.25,'y':1}}")),
                0.125,
                0.375,
                0.625,
                0.875);

        s.rule(
                "bezier-solver",
                REQUIRED,
                "The eased factor is Bez(0, y1, y2, 1; s), for the s in [0, 1] at which Bez(0, x1, x2, 1; s) is the progress.",
                "Solve for s; do not use the progress as s. Newton's method needs a bisection behind it where the slope is 0.");
        s.add("easing/ease", "CSS's ease.", eased(0.25, 0.1, 0.25, 1), 0.125, 0.25, 0.5);
        s.add("easing/ease-in", "CSS's ease-in, flat in time at its end.", eased(0.42, 0, 1, 1), 0.25, 0.96875);
        s.add(
                "easing/ease-out",
                "CSS's ease-out, where Newton's method has landed on 1.73.",
                eased(0, 0, 0.58, 1),
                0.03125,
                0.8964);
        s.add(
                "easing/diagonal",
                "Control points on the diagonal give a straight line.",
                eased(0.25, 0.25, 0.5, 0.5),
                0.25,
                0.75);
        s.add(
                "easing/zero-slope-at-start",
                "cubic-bezier(0, 0, 0, 1) at and near 0.",
                eased(0, 0, 0, 1),
                0,
                0x1p-9,
                0.125,
                1);
        s.add(
                "easing/zero-slope-at-end",
                "cubic-bezier(1, 0, 1, 1) at and near 1.",
                eased(1, 0, 1, 1),
                0.875,
                1 - 0x1p-9,
                1);
        s.add(
                "easing/vertical-middle",
                "cubic-bezier(1, 0, 0, 1) either side of its vertical middle.",
                eased(1, 0, 0, 1),
                0.25,
                0.5 - 0x1p-8,
                0.5 + 0x1p-8,
                0.667);
        s.add(
                "easing/flat-middle",
                "cubic-bezier(0, 1, 1, 0), which is vertical at both ends.",
                eased(0, 1, 1, 0),
                0x1p-8,
                0.25,
                0.5,
                1 - 0x1p-8);

        s.rule(
                "overshoot",
                REQUIRED,
                "The eased factor is not clamped, so values overshoot.",
                "Neither clamp y1 and y2, nor the factor, nor a colour.");
        s.add(
                "easing/overshoot",
                "cubic-bezier(0.3, -1, 0.7, 2) leaves 0 to 1 at both ends.",
                eased(0.3, -1, 0.7, 2),
                0.1,
                0.9);
        s.add(
                "easing/colour-overshoots",
                "A colour overshoots too.",
                oneSecond(
                        point(0, "{'r':0,'g':1,'b':0.5}"), point(1, "{'r':1,'g':0,'b':0.5}", "{'in':{'x':0.5,'y':2}}")),
                0.75);

        s.rule(
                "control-time-clamped",
                RECOMMENDED,
                "x1 and x2 are clamped to [0, 1], so that time never runs backward.",
                "Clamp them before solving; the profile's origin does not.");
        s.add(
                "easing/control-times-out-of-range",
                "cubic-bezier(1.5, 0, -0.5, 1).",
                eased(1.5, 0, -0.5, 1),
                0.25,
                0.75);
    }
}
