package dev.keyproof.features;

import dev.keyproof.document.Data;
import dev.keyproof.features.specimen.Channel;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.features.specimen.Specimen;
import dev.keyproof.oracle.script.ScriptWalk;
import dev.keyproof.oracle.slack.Float32;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Target;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Edits that ask about something plainer: a pose in place of a script, and a translation in place of another animated value.
 * A miss that outlasts one is not about scripts, or not about that kind of value.
 */
public final class PlainerQuestions {
    private PlainerQuestions() {}

    /** Each edit is for a copy of the specimen. */
    public static Stream<Consumer<Specimen>> of(Specimen specimen) {
        return specimen instanceof ModelSpecimen model && model.request().view().isEmpty()
                ? Stream.concat(poses(model), translations(model))
                        .map(edit -> copy -> edit.accept((ModelSpecimen) copy))
                : Stream.empty();
    }

    /** The rest pose, and each clip alone at the time that the script leaves it at. */
    private static Stream<Consumer<ModelSpecimen>> poses(ModelSpecimen specimen) {
        if (specimen.script().isEmpty()) {
            return Stream.empty();
        }
        List<Target> targets = specimen.request().targets().stream()
                .filter(target -> !(target instanceof Target.OfAction)
                        && !(target instanceof Target.InModel own && own.attached()))
                .toList();
        ScriptWalk walk = new ScriptWalk(specimen.json());
        specimen.script().forEach(walk::follow);
        return Stream.concat(
                        Stream.of(PoseRequest.of(-1, new double[1], targets)),
                        specimen.request().clips().stream()
                                .map(clip ->
                                        PoseRequest.of(clip, new double[] {Float32.round(walk.timeOf(clip))}, targets)))
                .map(request -> s -> s.setRequest(request));
    }

    /** One for each channel that may drive the observed value. A visibility flag also follows those of the nodes above. */
    private static Stream<Consumer<ModelSpecimen>> translations(ModelSpecimen specimen) {
        Target subject = specimen.request().targets().get(0);
        if (specimen.request().targets().size() > 1 || Target.Part.TRANSLATION.isOf(subject)) {
            return Stream.empty();
        }
        return specimen.channels()
                .filter(channel ->
                        channel.drives(subject) || (Target.Part.VISIBLE.isOf(subject) && channel.drivesVisibility()))
                .map(Channel::subject)
                .distinct()
                .map(driven -> s -> moveToATranslation(s, driven));
    }

    private static void moveToATranslation(ModelSpecimen s, String driven) {
        List<Channel> channels =
                s.channels().filter(channel -> channel.subject().equals(driven)).toList();
        int node =
                channels.get(0).node() >= 0 && !s.node(channels.get(0).node()).has("matrix")
                        ? channels.get(0).node()
                        : s.addRoot();
        s.channels()
                .filter(channel -> channel.node() == node && channel.drives(NodeProperty.TRANSLATION))
                .toList()
                .forEach(Channel::remove);
        for (Channel channel : channels) {
            double[] rows = channel.keys().stream()
                    .flatMap(key ->
                            channel.isCubic() ? Stream.of(key.in(), key.value(), key.out()) : Stream.of(key.value()))
                    .flatMapToDouble(row -> Arrays.stream(Arrays.copyOf(row, 3)))
                    .toArray();
            channel.ownSampler().put("output", s.file().add(Data.of(3, rows)));
            channel.json().putObject("target").put("node", node).put("path", "translation");
        }
        BasicFeatures.dropMesh(s, node);
        s.retarget(target -> Target.of(node, Target.Part.TRANSLATION));
    }
}
