package dev.keyproof.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.curve.Vec;
import dev.keyproof.io.Json;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What glTF's Asset Object Model lets a pointer animate, and the rest values. A node's transform, weights and visibility
 * are left to {@link ChannelTargets}.
 */
final class ObjectModel {
    /** By the pointer of an object, with {} for each index: its properties and their defaults. */
    private static final Map<String, Map<String, Vec>> DEFAULTS = new HashMap<>();

    /** Stands for no default. */
    private static final double NONE = Double.NaN;

    private static final String MATERIAL = "/materials/{}";
    private static final String MATERIAL_EXTENSION = MATERIAL + "/extensions/";
    private static final String NODE_EXTENSION = "/nodes/{}/extensions/";
    private static final String PUNCTUAL_LIGHT = "/extensions/KHR_lights_punctual/lights/{}";
    private static final String IMAGE_LIGHT = "/extensions/EXT_lights_image_based/lights/{}";

    /** It applies to every texture of a material, those of extensions that are not known here included. */
    private static final String TEXTURE_TRANSFORM = "/extensions/KHR_texture_transform";

    private static final Set<String> FLAGS = Set.of("selectable", "hoverable");

    static {
        add("/cameras/{}/perspective", "aspectRatio yfov zfar znear", NONE);
        add("/cameras/{}/orthographic", "xmag ymag zfar znear", NONE);
        add(MATERIAL, "alphaCutoff", 0.5);
        add(MATERIAL, "emissiveFactor", 0, 0, 0);
        add(MATERIAL + "/normalTexture", "scale", 1);
        add(MATERIAL + "/occlusionTexture", "strength", 1);
        add(MATERIAL + "/pbrMetallicRoughness", "baseColorFactor", 1, 1, 1, 1);
        add(MATERIAL + "/pbrMetallicRoughness", "metallicFactor roughnessFactor", 1);
        add(TEXTURE_TRANSFORM, "offset", 0, 0);
        add(TEXTURE_TRANSFORM, "rotation", 0);
        add(TEXTURE_TRANSFORM, "scale", 1, 1);
        add(PUNCTUAL_LIGHT, "color", 1, 1, 1);
        add(PUNCTUAL_LIGHT, "intensity", 1);
        add(PUNCTUAL_LIGHT, "range", NONE);
        add(PUNCTUAL_LIGHT + "/spot", "innerConeAngle", 0);
        add(PUNCTUAL_LIGHT + "/spot", "outerConeAngle", Math.PI / 4);
        add(IMAGE_LIGHT, "intensity", 1);
        add(IMAGE_LIGHT, "rotation", 0, 0, 0, 1);
        add(NODE_EXTENSION + "EXT_lights_ies", "multiplier", 1);
        add(NODE_EXTENSION + "EXT_lights_ies", "color", 1, 1, 1);
        add(NODE_EXTENSION + "KHR_node_hoverability", "hoverable", 1);
        add(NODE_EXTENSION + "KHR_node_selectability", "selectable", 1);
        add(MATERIAL_EXTENSION + "KHR_materials_anisotropy", "anisotropyStrength anisotropyRotation", 0);
        add(MATERIAL_EXTENSION + "KHR_materials_clearcoat", "clearcoatFactor clearcoatRoughnessFactor", 0);
        add(MATERIAL_EXTENSION + "KHR_materials_clearcoat/clearcoatNormalTexture", "scale", 1);
        add(MATERIAL_EXTENSION + "KHR_materials_diffuse_transmission", "diffuseTransmissionFactor", 0);
        add(MATERIAL_EXTENSION + "KHR_materials_diffuse_transmission", "diffuseTransmissionColorFactor", 1, 1, 1);
        add(MATERIAL_EXTENSION + "KHR_materials_dispersion", "dispersion", 0);
        add(MATERIAL_EXTENSION + "KHR_materials_emissive_strength", "emissiveStrength", 1);
        add(MATERIAL_EXTENSION + "KHR_materials_ior", "ior", 1.5);
        add(MATERIAL_EXTENSION + "KHR_materials_iridescence", "iridescenceFactor", 0);
        add(MATERIAL_EXTENSION + "KHR_materials_iridescence", "iridescenceIor", 1.3);
        add(MATERIAL_EXTENSION + "KHR_materials_iridescence", "iridescenceThicknessMinimum", 100);
        add(MATERIAL_EXTENSION + "KHR_materials_iridescence", "iridescenceThicknessMaximum", 400);
        add(MATERIAL_EXTENSION + "KHR_materials_sheen", "sheenColorFactor", 0, 0, 0);
        add(MATERIAL_EXTENSION + "KHR_materials_sheen", "sheenRoughnessFactor", 0);
        add(MATERIAL_EXTENSION + "KHR_materials_specular", "specularFactor", 1);
        add(MATERIAL_EXTENSION + "KHR_materials_specular", "specularColorFactor", 1, 1, 1);
        add(MATERIAL_EXTENSION + "KHR_materials_transmission", "transmissionFactor", 0);
        add(MATERIAL_EXTENSION + "KHR_materials_volume", "thicknessFactor", 0);
        add(MATERIAL_EXTENSION + "KHR_materials_volume", "attenuationDistance", Double.POSITIVE_INFINITY);
        add(MATERIAL_EXTENSION + "KHR_materials_volume", "attenuationColor", 1, 1, 1);
        add(MATERIAL_EXTENSION + "ADOBE_materials_clearcoat_specular", "clearcoatIor", 1.5);
        add(MATERIAL_EXTENSION + "ADOBE_materials_clearcoat_specular", "clearcoatSpecularFactor", 1);
        add(MATERIAL_EXTENSION + "ADOBE_materials_clearcoat_tint", "clearcoatTintFactor", 1, 1, 1);
    }

    private ObjectModel() {}

    private static void add(String object, String names, double... value) {
        Arrays.stream(names.split(" "))
                .forEach(name -> DEFAULTS.computeIfAbsent(object, unused -> new HashMap<>())
                        .put(name, Vec.of(value)));
    }

    /** Whether a pointer among the {@link #restValues} leads to a boolean, which is held as 1 or 0. */
    static boolean isFlag(String pointer) {
        return FLAGS.contains(pointer.substring(pointer.lastIndexOf('/') + 1));
    }

    /** By its pointer, each one that the file defines: written out, or with a default in an object that is there. */
    static Map<String, Vec> restValues(JsonNode document) {
        Map<String, Vec> found = new HashMap<>();
        for (String member : List.of("cameras", "materials", "extensions", "nodes")) {
            collect(document.path(member), "/" + member, "/" + member, found);
        }
        return found;
    }

    /** {@code template} is {@code pointer} with {} for each index. */
    private static void collect(JsonNode value, String pointer, String template, Map<String, Vec> found) {
        if (value.isArray()) {
            for (int index = 0; index < value.size() && value.get(index).isObject(); index++) {
                collect(value.get(index), pointer + "/" + index, template + "/{}", found);
            }
        } else if (value.isObject() && !template.endsWith("/extras")) {
            propertiesOf(template).forEach((name, standard) -> {
                JsonNode given = value.path(name);
                Optional<Vec> rest = FLAGS.contains(name) && given.isBoolean()
                        ? Optional.of(Vec.of(given.asBoolean() ? 1 : 0))
                        : written(given, standard);
                rest.filter(known -> !isFixed(name, known)).ifPresent(known -> found.put(pointer + "/" + name, known));
            });
            Json.forEachMember(
                    value, (member, inner) -> collect(inner, pointer + "/" + member, template + "/" + member, found));
        }
    }

    /** An index of refraction of 0 selects a mode for good, and KHR_materials_ior has every update of it ignored. */
    private static boolean isFixed(String name, Vec rest) {
        return name.equals("ior") && rest.get(0) == 0;
    }

    private static Map<String, Vec> propertiesOf(String template) {
        if (template.endsWith(TEXTURE_TRANSFORM)) {
            boolean onTexture = template.startsWith(MATERIAL) && !template.equals(MATERIAL + TEXTURE_TRANSFORM);
            return onTexture ? DEFAULTS.getOrDefault(TEXTURE_TRANSFORM, Map.of()) : Map.of();
        }
        return DEFAULTS.getOrDefault(template, Map.of());
    }

    private static Optional<Vec> written(JsonNode value, Vec standard) {
        if (value.isMissingNode()) {
            return Optional.of(standard).filter(known -> !Double.isNaN(known.get(0)));
        }
        List<JsonNode> items = value.isArray() ? Json.values(value).toList() : List.of(value);
        return items.size() == standard.size() && items.stream().allMatch(JsonNode::isNumber)
                ? Optional.of(
                        Vec.of(items.stream().mapToDouble(JsonNode::asDouble).toArray()))
                : Optional.empty();
    }
}
