package dev.keyproof.models.survey;

import dev.keyproof.adapter.Capability;
import dev.keyproof.gltf.GltfDocument;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.oracle.golden.ModelOracle;
import dev.keyproof.oracle.golden.Needs;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.oracle.reference.Painter;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.oracle.slack.Float32;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Model;
import dev.keyproof.suite.cases.Agreement;
import dev.keyproof.suite.cases.Check;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.request.Targets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A glTF model: its rest pose, and for each clip its channels at every key and segment, its whole pose at a few moments,
 * and its morphing meshes whenever a target is at its strongest.
 */
final class ModelSurvey implements Survey {
    /** Whole poses in all, shared among the clips; each has at least one and at most {@link #MOST_POSES_OF_A_CLIP}. */
    private static final int POSES = 16;

    private static final int MOST_POSES_OF_A_CLIP = 4;

    /** In a stored case, beside the witnesses of joints and morph targets. */
    private static final int FURTHER_VERTICES = 64;

    private static final double AFTER_THE_END = 0.5;

    private final Path file;
    private final Model model;
    private final Scope scope;
    private final ReferenceModels reference;
    private final Set<Capability> needsOfFile;
    private final boolean usesMeshopt;
    private final Set<Integer> clipsThatPointToNodes;
    private final Sightlines sight;
    private final List<Integer> clips;
    private final MorphPeaks peaks;
    private final Map<String, Long> leftOpen = new ConcurrentSkipListMap<>();

    ModelSurvey(Path file, Model model, Scope scope) {
        this.file = file;
        this.model = model;
        this.scope = scope;
        reference = ReferenceModels.drawnBy(new Painter()).with(GltfChain.REFERENCE.withDecode(unused -> model));
        JsonPlace json = GltfDocument.read(file).json();
        needsOfFile = Needs.ofDocument(json);
        usesMeshopt = Needs.usesMeshopt(json);
        if (!json.get("extensionsRequired").list(JsonPlace::text).contains("KHR_animation_pointer")) {
            needsOfFile.remove(Capability.ANIMATION_POINTER);
        }
        clipsThatPointToNodes = IntStream.range(0, model.clips().size())
                .filter(clip -> json.node().path("animations").path(clip).findValuesAsText("pointer").stream()
                        .anyMatch(pointer -> pointer.startsWith("/nodes/")))
                .boxed()
                .collect(Collectors.toSet());
        sight = new Sightlines(model, scope.can());
        clips = IntStream.range(0, model.clips().size())
                .filter(scope.clips())
                .filter(clip -> model.clips().get(clip).isReadable())
                .boxed()
                .toList();
        peaks = new MorphPeaks(model, sight.meshNodes(), clips);
    }

    @Override
    public String profile() {
        return "gltf";
    }

    @Override
    public List<Part> parts() {
        Names names = new Names();
        names.reserve("rest");
        // A clip's name does not depend on which others are chosen.
        List<String> clipNames = IntStream.range(0, model.clips().size())
                .mapToObj(clip -> names.next(model.clips().get(clip).name(), "animation-" + clip))
                .toList();
        List<Part> parts = new ArrayList<>();
        Sheet rest = new Sheet(-1, "the rest pose", "rest", parts);
        rest.add("pose", "Every node at rest.", sight.ofNodes(), List.of(0.0));
        rest.add("mesh", whichVertices() + " vertices at rest.", sight.ofVertices(), List.of(0.0));
        clips.forEach(clip -> addClip(new Sheet(clip, subjectOf(clip), clipNames.get(clip), parts)));
        return parts;
    }

    private String subjectOf(int clip) {
        String name = model.clips().get(clip).name();
        return "animation " + clip + (name.isEmpty() ? "" : " \"" + name + "\"");
    }

    private String whichVertices() {
        return scope.stored() ? "Chosen" : "All";
    }

    private void addClip(Sheet sheet) {
        Clip clip = model.clips().get(sheet.clip);
        boolean whole = scope.mostMoments() == Scope.ALL_MOMENTS;
        Map<Target, Integer> order = new HashMap<>();
        sight.ofNodes().forEach(target -> order.put(target, order.size()));
        boolean sampled = false;
        for (Batch batch : Batch.covering(
                sight.channels(clip), Set.of(0.0, Float32.round(clip.duration() + AFTER_THE_END)), !whole)) {
            List<Double> times = whole ? batch.times() : amid(batch.times(), scope.mostMoments());
            sampled |= times.size() < batch.times().size();
            sheet.add(
                    "keys",
                    "What its channels drive, at "
                            + (times.size() < batch.times().size() ? times.size() + " of the " : "the ")
                            + batch.times().size() + " times on, between and outside their keys.",
                    batch.targets().stream()
                            .sorted(Comparator.comparing(target -> order.getOrDefault(target, order.size())))
                            .toList(),
                    times);
        }
        if (sampled) {
            addRiskyMoments(sheet, clip);
        }
        int poses = scope.stored() ? 1 : Math.max(1, Math.min(MOST_POSES_OF_A_CLIP, POSES / clips.size()));
        // World matrices show a local value that a clip has disturbed.
        Predicate<Target> implied = target -> scope.can().test(Capability.WORLD_MATRICES)
                && Needs.ofTarget(model, target).contains(Capability.LOCAL_TRANSFORMS);
        sheet.add(
                "pose",
                "Every node and " + whichVertices().toLowerCase(Locale.ROOT) + " vertices, at " + poses
                        + (poses == 1 ? " moment." : " moments."),
                Stream.concat(sight.ofNodes().stream().filter(implied.negate()), sight.ofVertices().stream())
                        .toList(),
                IntStream.range(0, poses)
                        .mapToObj(pose -> Float32.round(clip.duration() * (pose + 0.4) / poses))
                        .distinct()
                        .toList());
        sheet.add(
                "morphs",
                whichVertices() + " vertices, when morph targets are at their strongest.",
                sight.ofVertices().stream()
                        .filter(target ->
                                model.nodes().get(target.node()).weights().size() > 0)
                        .toList(),
                peaks.timesIn(sheet.clip));
    }

    private void addRiskyMoments(Sheet sheet, Clip clip) {
        RiskyMoments risky = RiskyMoments.of(sight.tracksInScene(clip), clip.duration());
        Set<Target> driven = risky.tracks().stream()
                .<Target>flatMap(track -> Stream.of(Probe.targetOf(track), Target.of(track.node(), Target.Part.WORLD)))
                .collect(Collectors.toSet());
        sheet.add(
                "risky",
                "The channels and moments that are most likely to go wrong.",
                sight.ofNodes().stream().filter(driven::contains).toList(),
                risky.times());
    }

    /** The middle one of each of so many equal runs. Keys and the times between them alternate, so every other pick is moved on by one. */
    private static List<Double> amid(List<Double> times, int most) {
        return times.size() <= most
                ? times
                : IntStream.range(0, most)
                        .mapToObj(pick -> times.get(Math.min(
                                times.size() - 1, (int) ((pick + 0.5) * times.size() / most) / 2 * 2 + (pick + 1) % 2)))
                        .distinct()
                        .toList();
    }

    /** Gathers the parts about one clip, or about the rest pose if that is -1. */
    private final class Sheet {
        private final int clip;
        private final String subject;
        private final String folder;
        private final List<Part> parts;
        private final Names names = new Names();

        Sheet(int clip, String subject, String folder, List<Part> parts) {
            this.clip = clip;
            this.subject = subject;
            this.folder = folder;
            this.parts = parts;
        }

        void add(String kind, String description, List<? extends Target> targets, List<Double> times) {
            Map<String, List<Target>> byName = new LinkedHashMap<>();
            targets.forEach(target -> byName.computeIfAbsent(
                            kind + " " + (scope.stored() ? sortOf(target) : "")
                                    + (sight.isBeyondLimits(target) ? " beyond limits" : ""),
                            unused -> new ArrayList<>())
                    .add(target));
            byName.forEach((name, own) -> new Batch(own, times)
                    .bounded(sight::numbers)
                    .forEach(batch -> {
                        PoseRequest request = PoseRequest.of(clip, new double[0], batch.targets())
                                .at(batch.times());
                        parts.add(new Part(
                                subject,
                                folder + "/" + names.next(name, kind),
                                file.getFileName() + ", " + subject + ". " + description,
                                sight.isBeyondLimits(own.get(0)) ? Agreement.BEYOND_LIMITS : Agreement.REQUIRED,
                                needs(request),
                                request));
                    }));
        }

        /** Targets of one sort need the same capabilities. */
        private String sortOf(Target target) {
            if (target instanceof Target.OfVertices part) {
                return (Needs.ofTarget(model, target).contains(Capability.MORPHED_VERTICES) ? "morphed " : "")
                        + part.attribute();
            }
            if (target instanceof Target.OfNode value) {
                return Needs.ofTarget(model, target).contains(Capability.LOCAL_TRANSFORMS)
                        ? "local"
                        : value.part().toString();
            }
            return "pointers";
        }

        private Set<Capability> needs(PoseRequest request) {
            Set<Capability> needs = Needs.ofRequest(model, request);
            needs.addAll(needsOfFile);
            if (clipsThatPointToNodes.contains(clip) || needs.contains(Capability.POINTER_VALUES)) {
                needs.add(Capability.ANIMATION_POINTER);
            }
            return needs;
        }
    }

    @Override
    public Golden golden(Part part) {
        return ModelOracle.thorough(
                        reference,
                        file,
                        (ModelRequest) part.request(),
                        scope.stored() ? FURTHER_VERTICES : Integer.MAX_VALUE,
                        usesMeshopt)
                .golden(this::noteOpen);
    }

    /** A rotation or scale that a mirror leaves open still shows in the matrices. */
    private void noteOpen(Check check) {
        if (!Target.Part.ROTATION.isOf(check.target()) && !Target.Part.SCALE.isOf(check.target())) {
            leftOpen.merge(Targets.kindOf(check.target()), 1L, Long::sum);
        }
    }

    @Override
    public Coverage coverage() {
        List<Coverage.Animation> animations = IntStream.range(0, model.clips().size())
                .filter(scope.clips())
                .mapToObj(clip -> new Coverage.Animation(
                        clip,
                        subjectOf(clip),
                        clips.contains(clip) ? sight.channels(model.clips().get(clip)) : List.of()))
                .toList();
        return new Coverage(animations, Optional.of(new MeshCoverage(model, sight.meshNodes(), peaks.weighted())));
    }

    @Override
    public List<String> leftOut() {
        List<String> all = new ArrayList<>(sight.leftOut());
        IntStream.range(0, model.clips().size())
                .filter(scope.clips())
                .filter(clip -> !clips.contains(clip))
                .forEach(clip -> all.add("animation " + clip + ", which the reference cannot read"));
        if (peaks.neverWeighted() > 0) {
            all.add("morph targets whose weight is always 0 (" + peaks.neverWeighted() + ")");
        }
        leftOpen.forEach((kind, count) -> all.add(kind + " that have no one right value (" + count + ")"));
        return all;
    }

    @Override
    public List<String> notTested() {
        return List.of("playback (clocks, loops, fades and blending)", "drawing");
    }
}
