package dev.keyproof.generator.gltf;

import static dev.keyproof.generator.gltf.Models.times;
import static dev.keyproof.suite.cases.Level.RECOMMENDED;
import static dev.keyproof.suite.cases.Level.REQUIRED;

import dev.keyproof.generator.catalog.Workshop;
import dev.keyproof.generator.figure.Figure;
import dev.keyproof.gltf.GltfDocument;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.oracle.golden.Requests;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Pointer;
import dev.keyproof.scene.Transform;
import dev.keyproof.suite.cases.Asset;
import dev.keyproof.suite.cases.Input;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Target;
import java.util.List;
import java.util.Locale;

/** The project's character and the public models, each from local values through to vertices. */
final class WholeModelCases {
    private static final int KEYS_SAMPLED = 3;

    /** The model that the Khronos validator rejects. */
    private static final String LEFT_OUT = "Animation_Skin_06";

    private final GltfSheet sheet;

    private WholeModelCases(GltfSheet sheet) {
        this.sheet = sheet;
        sheet.rule(
                "model-sampling",
                REQUIRED,
                "On whole models, every animated property is right on, between and outside its keys.",
                GltfSheet.SPEC + "Animations",
                "Mend the failures of the small cases first; they isolate the causes.");
        sheet.rule(
                "model-hierarchy",
                REQUIRED,
                "On whole models, world matrices are right.",
                GltfSheet.SPEC + "Transformations",
                "If the model's local values pass, look at the transform, hierarchy and skeleton cases.");
        sheet.rule(
                "model-joints",
                REQUIRED,
                "On whole models, joint matrices are right.",
                SkinCases.SOURCE,
                "If the model's world matrices pass, look at the joints cases.");
        sheet.rule(
                "model-vertices",
                REQUIRED,
                "On whole models, deformed vertices are right.",
                GltfSheet.SPEC + "Geometry",
                "If the model's world matrices pass, look at the skin and morph cases.");
        sheet.rule(
                "model-beyond-limits",
                RECOMMENDED,
                "Whole models with more than 4 influences or 128 joints, or with 8 or more morphed attributes, deform rightly too.",
                GltfSheet.SPEC + "Geometry",
                "The engine has a limit of its own; glTF makes none of these sizes mandatory.");
    }

    static void declare(GltfSheet s) {
        WholeModelCases cases = new WholeModelCases(s);
        cases.addModel(
                "character",
                "The project's character",
                s.catalog.fixture("character.glb", Figure.build().toGlb()));
        Workshop workshop = s.catalog.workshop();
        List<String> models = workshop.manifest().stream()
                .map(Asset::path)
                .filter(path -> path.matches("(khronos|asset-generator)/.*\\.(gltf|glb)") && !path.contains(LEFT_OUT))
                .toList();
        for (String path : models) {
            String name = caseName(path);
            s.catalog.ifAvailable(
                    name,
                    () -> workshop.asset(path),
                    input -> cases.addModel(name, credit(workshop.describe(input)), input));
        }
    }

    /** khronos/Fox/glTF-Binary/Fox.glb becomes khronos/fox-binary. */
    private static String caseName(String path) {
        String[] parts = path.split("/", -1);
        String model = parts[0].equals("khronos")
                ? parts[1] + parts[2].substring("glTF".length())
                : parts[2].replace(".gltf", "");
        return parts[0] + "/"
                + model.replaceAll("([a-z])([A-Z])", "$1-$2").replace('_', '-').toLowerCase(Locale.ROOT);
    }

    private static String credit(Asset asset) {
        return asset.path().substring(asset.path().lastIndexOf('/') + 1) + " by " + asset.credit() + " ("
                + asset.licence() + ")";
    }

    private void addModel(String name, String title, Input input) {
        List<Clip> clips = sheet.catalog.workshop().model(input).clips();
        boolean large = Requests.exceedsCommonLimits(sheet.catalog.workshop().locate(input));
        for (int animation = clips.isEmpty() ? -1 : 0; animation < clips.size(); animation++) {
            double[] when = animation < 0 ? times(0) : Probe.timesIn(clips.get(animation), KEYS_SAMPLED);
            String prefix = name + "/" + (animation < 0 ? "rest" : "clip-" + animation);
            String subject = title + (animation < 0 ? ", at rest: " : ", animation " + animation + ": ");
            PoseRequest animated = sheet.request(input, animation, when, Probe.ANIMATED);
            boolean onlyWeights = animated.targets().stream().allMatch(Target.Part.WEIGHTS::isOf);
            add(
                    large && onlyWeights ? "model-beyond-limits" : "model-sampling",
                    prefix + "-local",
                    subject + "animated properties.",
                    input,
                    animated);
            if (animation < 0
                    ? sheet.catalog.workshop().model(input).nodes().stream()
                            .anyMatch(node -> !node.rest().equals(Transform.IDENTITY))
                    : !onlyWeights) {
                add(
                        "model-hierarchy",
                        prefix + "-world",
                        subject + "world matrices.",
                        input,
                        sheet.request(input, animation, when, Probe.WORLD));
            }
            add(
                    large ? "model-beyond-limits" : "model-joints",
                    prefix + "-joints",
                    subject + "joint matrices.",
                    input,
                    sheet.request(input, animation, when, Probe.JOINTS));
            add(
                    large ? "model-beyond-limits" : "model-vertices",
                    prefix + "-vertices",
                    subject + "deformed positions.",
                    input,
                    sheet.request(input, animation, when, Probe.POSITIONS));
            List<Clip> played = animation < 0 ? List.of() : List.of(clips.get(animation));
            add(
                    "pointer-values",
                    prefix + "-pointers",
                    subject + "properties outside nodes.",
                    input,
                    PoseRequest.of(animation, when, Probe.pointedAt(played)));
            if (played.stream()
                    .flatMap(clip -> clip.pointerTracks().stream())
                    .anyMatch(track -> track.target() instanceof Pointer.Visibility)) {
                add(
                        "node-visibility",
                        prefix + "-visible",
                        subject + "what is drawn.",
                        input,
                        sheet.request(input, animation, when, Probe.VISIBLE));
            }
        }
    }

    private void add(String rule, String name, String description, Input input, PoseRequest request) {
        if (!request.targets().isEmpty()) {
            sheet.catalog.resume(hasChannelWithoutNode(input) ? "no-node" : rule);
            sheet.add(name, description, input, request);
        }
    }

    /** Ignoring such a channel is only recommended, so a model that has one can give no required case. */
    private boolean hasChannelWithoutNode(Input input) {
        return GltfDocument.read(sheet.catalog.workshop().locate(input))
                .json()
                .node()
                .path("animations")
                .findValues("target")
                .stream()
                .anyMatch(target -> !target.has("node") && !target.has("extensions"));
    }
}
