package dev.keyproof.generator.gltf;

import dev.keyproof.adapter.Capability;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.generator.catalog.Catalog;
import dev.keyproof.oracle.golden.ModelOracle;
import dev.keyproof.oracle.golden.Needs;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Model;
import dev.keyproof.suite.cases.Input;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.request.OtherPoses;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Target;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Declares {@code gltf} cases in few words. */
final class GltfSheet {
    static final String SPEC = "glTF 2.0: ";

    private static final int MOST_NODES = 12;
    private static final int MOST_VERTICES = 24;

    final Catalog catalog;
    private Set<ModelOracle.Strictness> strictness = Set.of();

    GltfSheet(Catalog catalog) {
        this.catalog = catalog;
    }

    void rule(
            String name,
            Level level,
            String statement,
            String source,
            String hint,
            ModelOracle.Strictness... stricter) {
        strictness = Set.of(stricter);
        catalog.rule(name, level, statement, source, hint);
    }

    /** Returns to an earlier rule that has no strictness of its own. */
    void resume(String rule) {
        strictness = Set.of();
        catalog.resume(rule);
    }

    /** A case that observes the animated properties. */
    void add(String name, String description, ModelBuilder model, double[] times) {
        add(name, description, model, times, Probe.ANIMATED);
    }

    /** A case on a generated model, which plays its last animation, if it has any. */
    void add(String name, String description, ModelBuilder model, double[] times, Probe... probes) {
        add(name, description, fixture(name, model), times, probes);
    }

    /** Like the other, for an input that is stored already. */
    void add(String name, String description, Input input, double[] times, Probe... probes) {
        add(
                name,
                description,
                input,
                request(input, catalog.workshop().model(input).clips().size() - 1, times, probes));
    }

    /** A case about something slight, whose mistake makes an error of this size. */
    void addSlight(
            String name, String description, double effect, ModelBuilder model, double[] times, Probe... probes) {
        add(name, description, model, times, probes);
        catalog.slight(effect);
    }

    /** A case on the last animation, with other poses made before it or beside it. */
    void add(String name, String description, ModelBuilder model, OtherPoses others, double[] times, Probe... probes) {
        Input input = fixture(name, model);
        add(
                name,
                description,
                input,
                request(input, model.json().path("animations").size() - 1, times, probes)
                        .with(others));
    }

    /** A case that observes what the last animation drives outside nodes, and these further properties. */
    void addPointed(String name, String description, ModelBuilder model, double[] times, String... still) {
        Input input = fixture(name, model);
        List<Clip> clips = catalog.workshop().model(input).clips();
        List<Target> driven = Probe.pointedAt(clips.subList(clips.size() - 1, clips.size()));
        add(
                name,
                description,
                input,
                PoseRequest.of(
                        clips.size() - 1,
                        times,
                        Stream.concat(driven.stream(), Arrays.stream(still).map(Target.Pointed::new))
                                .toList()));
    }

    /** A case on the vertices of a skinned model, and a twin on its joint matrices for engines that skin on the GPU. */
    void addSkinned(String name, String description, ModelBuilder model, double[] times) {
        Input input = fixture(name, model);
        add(name, description, input, times, Probe.POSITIONS);
        // Joint matrices would say nothing of a case that is about an unskinned mesh.
        if (Models.isAllSkinned(model)) {
            add(
                    "joints/" + name.replace('/', '-').replaceFirst("^(skin|skeleton)-", ""),
                    description + " Seen in the joint matrices.",
                    input,
                    times,
                    Probe.JOINTS);
        }
    }

    Input fixture(String name, ModelBuilder model) {
        return catalog.fixture(name + ".gltf", Models.visible(model).toGltf());
    }

    /** Observes the default scene; of a large model, only some of the nodes that each probe finds. */
    PoseRequest request(Input input, int animation, double[] times, Probe... probes) {
        Model model = catalog.workshop().model(input);
        List<Clip> clips = animation < 0 ? List.of() : List.of(model.clips().get(animation));
        List<Integer> shown = model.subtrees(model.sceneRoots());
        return PoseRequest.of(
                animation,
                times,
                Arrays.stream(probes)
                        .flatMap(probe -> probe.targets(model, clips, shown, MOST_NODES).stream())
                        .distinct()
                        .toList());
    }

    void add(String name, String description, Input input, PoseRequest request) {
        Path file = catalog.workshop().locate(input);
        Set<Capability> needs = Needs.of(file, catalog.workshop().model(input), request);
        catalog.add(name, description, input, request, needs, oracle(input, request)::golden);
    }

    private ModelOracle oracle(Input input, PoseRequest request) {
        return new ModelOracle(
                catalog.workshop().reference(), catalog.workshop().locate(input), request, strictness, MOST_VERTICES);
    }
}
