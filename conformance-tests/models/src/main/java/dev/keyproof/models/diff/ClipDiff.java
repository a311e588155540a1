package dev.keyproof.models.diff;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How one clip, or the rest pose, differs between two files. Distances are in the first file's units.
 *
 * @param clip its index in the first file; -1 for the rest pose
 * @param surface the largest movement of any vertex; none without meshes
 * @param joints the largest movement of a joint's virtual vertices; none without joints
 * @param firstJoint the one nearest the root that goes beyond the tolerance at the first time at which any does
 * @param losses what else has changed and counts as a departure, in words
 * @param notes what has changed and does not count
 * @param series at each time: that time, and the two movements
 */
public record ClipDiff(
        int clip,
        String title,
        Optional<Peak> surface,
        Optional<Peak> joints,
        Optional<Peak> firstJoint,
        List<String> losses,
        List<String> notes,
        List<double[]> series) {
    /** A distance, when it is reached, and by what. */
    public record Peak(double distance, double time, String subject) {}

    /** The larger of the two peaks. */
    public Optional<Peak> worst() {
        return Stream.concat(surface.stream(), joints.stream()).max(Comparator.comparingDouble(Peak::distance));
    }

    public boolean departs(double tolerance) {
        return !losses.isEmpty()
                || worst().filter(peak -> !(peak.distance() <= tolerance)).isPresent();
    }
}
