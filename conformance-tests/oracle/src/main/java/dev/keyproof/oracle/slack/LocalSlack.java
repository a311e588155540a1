package dev.keyproof.oracle.slack;

import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.oracle.reference.Playing;
import dev.keyproof.oracle.reference.ScenePose;
import dev.keyproof.scene.ModelNode;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Pointer;
import dev.keyproof.scene.PointerTrack;
import dev.keyproof.scene.SceneNode;
import dev.keyproof.scene.Track;
import dev.keyproof.scene.TrackSampler;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The slack of each local value of a scene, at one moment. */
final class LocalSlack {
    private record Subject(SceneNode node, NodeProperty property) {}

    private record Driver(Playing action, Track track, double duration) {}

    private final Freedoms freedoms;
    private final WeightConvention convention;
    private final TrackSlack tracks;
    private final Map<Subject, List<Driver>> drivers = new HashMap<>();
    private final Map<Pointer, Slack> pointed = new HashMap<>();
    private final Map<Subject, Slack> known = new HashMap<>();

    LocalSlack(ScenePose pose, WeightConvention convention, Freedoms freedoms) {
        this.freedoms = freedoms;
        this.convention = convention;
        this.tracks = new TrackSlack(freedoms);
        for (Playing action : pose.playing()) {
            double duration = action.clip().duration();
            action.clip().tracks().stream()
                    .filter(track -> action.drives().test(track.node()))
                    .forEach(track -> drivers.computeIfAbsent(
                                    new Subject(pose.scene().node(track.node()), track.property()),
                                    unused -> new ArrayList<>())
                            .add(new Driver(action, track, duration)));
            action.clip().pointerTracks().stream()
                    .filter(track -> action.drives().test(track.target().node()))
                    .forEach(track -> pointed.merge(track.target(), ofPointer(action, track, duration), Slack::plus));
        }
    }

    /** Its numbers are stored and sampled as weights are. A mean is no further off than the sum of its parts. */
    private Slack ofPointer(Playing action, PointerTrack pointer, double duration) {
        Track track = new Track(0, NodeProperty.WEIGHTS, pointer.keyframes());
        Slack now = tracks.at(track, action.time(), duration);
        return action.additive() ? now.plus(tracks.at(track, 0, duration)).times(action.weight()) : now;
    }

    Slack of(Pointer pointer) {
        return pointed.getOrDefault(pointer, Slack.NONE);
    }

    Slack of(SceneNode node, NodeProperty property) {
        return known.computeIfAbsent(new Subject(node, property), this::blended);
    }

    private Slack blended(Subject subject) {
        NodeProperty property = subject.property();
        List<BlendSlack.Share> shares = new ArrayList<>();
        Slack added = property == NodeProperty.WEIGHTS && !pointed.isEmpty()
                ? IntStream.range(0, subject.node().authored().weights().size())
                        .mapToObj(target -> of(new Pointer.Weight(subject.node().index(), target)))
                        .reduce(Slack.NONE, Slack::plus)
                : Slack.NONE;
        double total = 0;
        for (Driver driver : drivers.getOrDefault(subject, List.of())) {
            BlendSlack.Share now = share(driver, driver.action().time());
            if (driver.action().additive()) {
                added = added.plus(BlendSlack.ofChange(property, now, share(driver, 0), freedoms));
            } else {
                shares.add(now);
                total += now.weight();
            }
        }
        if (total == 0 || (convention == WeightConvention.FILL_REST && total < 1)) {
            ModelNode authored = subject.node().authored();
            shares.add(new BlendSlack.Share(
                    authored.restValue(property).toArray(), tracks.atRest(authored, property), 1 - total));
        }
        return added.plus(
                property == NodeProperty.ROTATION
                        ? BlendSlack.ofRotations(shares, freedoms)
                        : BlendSlack.ofMean(shares));
    }

    private BlendSlack.Share share(Driver driver, double time) {
        return new BlendSlack.Share(
                TrackSampler.sample(driver.track(), time),
                tracks.at(driver.track(), time, driver.duration()),
                driver.action().weight());
    }
}
