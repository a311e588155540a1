package dev.keyproof.generator.mixer;

import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.generator.catalog.Catalog;
import dev.keyproof.generator.catalog.Workshop;
import dev.keyproof.generator.gltf.Models;
import dev.keyproof.oracle.golden.ModelOracle;
import dev.keyproof.oracle.golden.Needs;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.oracle.golden.Requests;
import dev.keyproof.oracle.golden.Script;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Model;
import dev.keyproof.suite.cases.Input;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Declares {@code mixer} cases in few words. */
final class MixerSheet {
    private static final int MOST_NODES = 10;
    private static final int MOST_VERTICES = 16;

    final Catalog catalog;
    private Set<ModelOracle.Strictness> strictness = Set.of();

    MixerSheet(Catalog catalog) {
        this.catalog = catalog;
    }

    void rule(String name, Level level, String statement, String hint, ModelOracle.Strictness... stricter) {
        strictness = Set.of(stricter);
        catalog.rule(name, level, statement, "Keyproof's mixer profile", hint);
    }

    /** A case on the small rig that observes what its clips drive. */
    void add(String name, String description, UnaryOperator<Script<Take>> write) {
        add(name, description, Probe.ANIMATED, write);
    }

    void add(String name, String description, Probe probe, UnaryOperator<Script<Take>> write) {
        List<Take> takes = new ArrayList<>();
        Script<Take> script = write.apply(noting(takes));
        add(name, description, catalog.fixture(name + ".gltf", rig(takes).toGltf()), script, probe);
    }

    /** A case on the small rig that observes these states of every action. */
    void add(String name, String description, Set<Target.State> states, UnaryOperator<Script<Take>> write) {
        List<Take> takes = new ArrayList<>();
        Script<Take> script = write.apply(noting(takes));
        add(
                name,
                description,
                catalog.fixture(name + ".gltf", rig(takes).toGltf()),
                script.request(IntStream.range(0, takes.size())
                        .boxed()
                        .flatMap(clip -> states.stream().sorted().map(state -> new Target.OfAction(clip, state)))
                        .toList()));
    }

    /** A script that adds each clip to {@code takes} when it is first named. */
    private static Script<Take> noting(List<Take> takes) {
        return new Script<>(take -> {
            if (!takes.contains(take)) {
                takes.add(take);
            }
            return takes.indexOf(take);
        });
    }

    /** Returns to an earlier rule that has no strictness of its own. */
    void resume(String rule) {
        strictness = Set.of();
        catalog.resume(rule);
    }

    /** The body rests away from the identity and from every clip, so that its rest value shows wherever it is used. */
    private static ModelBuilder rig(List<Take> takes) {
        ModelBuilder model = new ModelBuilder();
        NodeBuilder body = model.node("Body").at(1, 2, 3).turned(Turns.z(-30)).scaled(2, 2, 2);
        NodeBuilder arm = model.node("Arm").below(body).at(1, 0, 0);
        List<NodeBuilder> nodes = new ArrayList<>(List.of(
                body,
                arm,
                model.node("Hand").below(arm).at(1, 0, 0),
                model.node("Leg").below(body).at(0, -1, 0)));
        if (takes.contains(Take.SMILE) || takes.contains(Take.FROWN)) {
            nodes.add(model.node("Face")
                    .below(body)
                    .showing(Models.morphTargets(model, 2).weights(0.25, 0.5)));
        }
        takes.forEach(take -> take.addTo(model, nodes));
        return Models.visible(model);
    }

    void add(String name, String description, Input input, Script<?> script, Probe probe) {
        Model model = catalog.workshop().model(input);
        List<Clip> clips = Requests.clips(model, script.request(List.of()));
        add(name, description, input, script.request(probe.targets(model, clips, model.parentsFirst(), MOST_NODES)));
    }

    void add(String name, String description, Input input, PlaybackRequest request) {
        Workshop workshop = catalog.workshop();
        catalog.add(
                name,
                description,
                input,
                request,
                Needs.of(workshop.locate(input), workshop.model(input), request),
                new ModelOracle(workshop.reference(), workshop.locate(input), request, strictness, MOST_VERTICES)
                        ::golden);
    }
}
