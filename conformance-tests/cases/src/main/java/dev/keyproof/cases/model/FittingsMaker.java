package dev.keyproof.cases.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.cases.choice.Dice;
import dev.keyproof.document.GltfFile;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.io.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Adds cameras, lights, materials and visibility flags, and lists all that can then be animated. */
final class FittingsMaker {
    private static final String LIGHTS = "/extensions/KHR_lights_punctual";

    private final Draft draft;
    private final Dice dice;
    private final List<Property> properties = new ArrayList<>();

    private FittingsMaker(Draft draft) {
        this.draft = draft;
        this.dice = draft.dice();
    }

    static List<Property> addTo(Draft draft) {
        FittingsMaker maker = new FittingsMaker(draft);
        maker.addCameras();
        maker.addLights();
        maker.addMaterials();
        draft.nodes().forEach(maker::addOwn);
        return maker.properties;
    }

    private void addCameras() {
        boolean wanted = dice.has("cameras") || dice.has("shared-camera", 0.5);
        for (int count = wanted ? 2 : 0; count > 0; count--) {
            List<Draft.Node> free = draft.shown().stream()
                    .filter(node -> !draft.json(node).has("camera"))
                    .toList();
            Draft.Node node = draft.pickFor(
                    free,
                    List.of(
                            Map.entry(
                                    "camera-with-mesh", each -> draft.json(each).has("mesh")),
                            Map.entry("camera-on-joint", draft::isJoint),
                            Map.entry(
                                    "camera-on-parent", each -> draft.json(each).has("children"))));
            draft.json(node).put("camera", draft.json().has("cameras") && dice.has("shared-camera") ? 0 : camera());
        }
    }

    private int camera() {
        String type = dice.has("orthographic-cameras", 0.6) ? "orthographic" : "perspective";
        ObjectNode camera = draft.names().named("Camera").put("type", type);
        int index = draft.file().add("cameras", camera);
        ObjectNode lens = camera.putObject(type).put("znear", 0.125).put("zfar", 64);
        for (String member : type.equals("perspective") ? List.of("yfov") : List.of("xmag", "ymag")) {
            factor(lens, "/cameras/" + index + "/" + type, member, 1);
        }
        return index;
    }

    private void addLights() {
        for (Draft.Node node : dice.shuffled(draft.shown()).subList(0, dice.has("lights") ? dice.from(1, 2) : 0)) {
            ArrayNode lights = draft.json().withArray(LIGHTS + "/lights");
            String pointer = LIGHTS + "/lights/" + lights.size();
            draft.json(node).withObject(LIGHTS).put("light", lights.size());
            ObjectNode light = lights.addObject().put("type", dice.pick(List.of("point", "directional", "spot")));
            if (light.path("type").asText().equals("spot")) {
                light.putObject("spot");
            }
            factor(light, pointer, "color", 3);
            factor(light, pointer, "intensity", 1);
        }
    }

    private void addMaterials() {
        if (!dice.has("materials") && !dice.has("shared-material") && !dice.isOn("pointer-outside-nodes")) {
            return;
        }
        // Only what is shown may be pointed at, since an engine need not load the rest.
        for (JsonNode mesh : draft.shown().stream().map(draft::meshOf).toList()) {
            GltfFile.objects(mesh.path("primitives"))
                    .limit(3)
                    .filter(part -> !part.has("material"))
                    .forEach(part -> {
                        int count = draft.json().path("materials").size();
                        part.put(
                                "material",
                                count > 0 && dice.has("shared-material", 0.6) ? dice.below(count) : material());
                    });
        }
    }

    private int material() {
        ObjectNode material = Json.object().put("name", draft.names().distinct("Material"));
        // An opaque material ignores its alpha.
        material.put("alphaMode", "BLEND");
        String pointer = "/materials/" + draft.file().add("materials", material);
        ObjectNode surface = material.putObject("pbrMetallicRoughness");
        factor(material, pointer, "emissiveFactor", 3);
        factor(surface, pointer + "/pbrMetallicRoughness", "baseColorFactor", 4);
        factor(surface, pointer + "/pbrMetallicRoughness", dice.coin() ? "metallicFactor" : "roughnessFactor", 1);
        return draft.json().path("materials").size() - 1;
    }

    private void factor(ObjectNode holder, String pointer, String member, int width) {
        double[] value = draft.values().ordinary(Kind.FACTOR, width);
        holder.set(member, Json.numberOrNumbers(value));
        if (dice.isOn("pointer-outside-nodes")) {
            properties.add(new Property(pointer + "/" + member, -1, Kind.FACTOR, value));
        }
    }

    private void addOwn(Draft.Node node) {
        ObjectNode json = draft.json(node);
        String pointer = "/nodes/" + node.index();
        boolean switches = !json.has("matrix") && dice.has("animated-visibility", 0.3);
        boolean hidden = dice.has("hidden-nodes", 0.15);
        if (switches || hidden) {
            json.withObject(ModelSpecimen.VISIBILITY).put("visible", !hidden);
        }
        if (switches) {
            properties.add(new Property(
                    pointer + ModelSpecimen.VISIBILITY + "/visible", -1, Kind.FLAG, new double[] {hidden ? 0 : 1}));
        }
        if (json.has("matrix")) {
            return;
        }
        for (Kind kind : Kind.OF_TRANSFORMS) {
            properties.add(new Property(
                    pointer + "/" + kind,
                    node.index(),
                    kind,
                    json.has(kind.toString()) ? ModelSpecimen.numbers(json.path(kind.toString())) : kind.identity()));
        }
        int targets = draft.meshOf(node).at("/primitives/0/targets").size();
        double[] weights = Arrays.copyOf(
                ModelSpecimen.numbers((json.has("weights") ? json : draft.meshOf(node)).path("weights")), targets);
        // How a pointer to one weight combines with a channel for all of them is open, so a node has one sort or the
        // other.
        if (dice.has("pointers-to-single-weights", 0.6)) {
            IntStream.range(Math.max(0, targets - 3), targets)
                    .forEach(target -> properties.add(new Property(
                            pointer + "/weights/" + target, -1, Kind.WEIGHTS, new double[] {weights[target]})));
        } else if (targets > 0) {
            properties.add(new Property(pointer + "/weights", node.index(), Kind.WEIGHTS, weights));
        }
    }
}
