package dev.keyproof.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.curve.Vec;
import dev.keyproof.io.Json;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The numbers and vectors outside nodes that glTF's Asset Object Model lets a pointer animate, and their rest values. */
final class ObjectModel {
    /** By the name that an object goes by, its properties and their defaults. NaN stands for no default. */
    private static final Map<String, Map<String, Vec>> DEFAULTS = new HashMap<>();

    private static final double NONE = Double.NaN;

    static {
        add("perspective", "aspectRatio yfov zfar znear", NONE);
        add("orthographic", "xmag ymag zfar znear", NONE);
        add("materials", "alphaCutoff", 0.5);
        add("materials", "emissiveFactor", 0, 0, 0);
        add("normalTexture", "scale", 1);
        add("occlusionTexture", "strength", 1);
        add("pbrMetallicRoughness", "baseColorFactor", 1, 1, 1, 1);
        add("pbrMetallicRoughness", "metallicFactor roughnessFactor", 1);
        add("KHR_texture_transform", "offset", 0, 0);
        add("KHR_texture_transform", "rotation", 0);
        add("KHR_texture_transform", "scale", 1, 1);
        add("lights", "color", 1, 1, 1);
        add("lights", "intensity", 1);
        add("lights", "range", NONE);
        add("lights", "rotation", 0, 0, 0, 1);
        add("spot", "innerConeAngle", 0);
        add("spot", "outerConeAngle", Math.PI / 4);
        add("EXT_lights_ies", "multiplier", 1);
        add("EXT_lights_ies", "color", 1, 1, 1);
        add("KHR_materials_anisotropy", "anisotropyStrength anisotropyRotation", 0);
        add("KHR_materials_clearcoat", "clearcoatFactor clearcoatRoughnessFactor", 0);
        add("clearcoatNormalTexture", "scale", 1);
        add("KHR_materials_dispersion", "dispersion", 0);
        add("KHR_materials_emissive_strength", "emissiveStrength", 1);
        add("KHR_materials_ior", "ior", 1.5);
        add("KHR_materials_iridescence", "iridescenceFactor", 0);
        add("KHR_materials_iridescence", "iridescenceIor", 1.3);
        add("KHR_materials_iridescence", "iridescenceThicknessMinimum", 100);
        add("KHR_materials_iridescence", "iridescenceThicknessMaximum", 400);
        add("KHR_materials_sheen", "sheenColorFactor", 0, 0, 0);
        add("KHR_materials_sheen", "sheenRoughnessFactor", 0);
        add("KHR_materials_specular", "specularFactor", 1);
        add("KHR_materials_specular", "specularColorFactor", 1, 1, 1);
        add("KHR_materials_transmission", "transmissionFactor", 0);
        add("KHR_materials_volume", "thicknessFactor", 0);
        add("KHR_materials_volume", "attenuationDistance", Double.POSITIVE_INFINITY);
        add("KHR_materials_volume", "attenuationColor", 1, 1, 1);
        add("ADOBE_materials_clearcoat_specular", "clearcoatIor", 1.5);
        add("ADOBE_materials_clearcoat_specular", "clearcoatSpecularFactor", 1);
        add("ADOBE_materials_clearcoat_tint", "clearcoatTintFactor", 1, 1, 1);
    }

    private ObjectModel() {}

    private static void add(String object, String names, double... value) {
        Arrays.stream(names.split(" "))
                .forEach(name -> DEFAULTS.computeIfAbsent(object, unused -> new HashMap<>())
                        .put(name, Vec.of(value)));
    }

    /** By its pointer, each one that the file defines: written out, or with a default in an object that is there. */
    static Map<String, Vec> restValues(JsonNode document) {
        Map<String, Vec> found = new HashMap<>();
        for (String member : List.of("cameras", "materials", "extensions", "nodes")) {
            collect(document.path(member), "/" + member, member, found);
        }
        return found;
    }

    /** The elements of an array go by the array's name. */
    private static void collect(JsonNode value, String pointer, String name, Map<String, Vec> found) {
        if (value.isArray()) {
            for (int index = 0; index < value.size() && value.get(index).isObject(); index++) {
                collect(value.get(index), pointer + "/" + index, name, found);
            }
        } else if (value.isObject() && !name.equals("extras")) {
            DEFAULTS.getOrDefault(name, Map.of())
                    .forEach((property, standard) -> written(value.path(property), standard)
                            .ifPresent(rest -> found.put(pointer + "/" + property, rest)));
            Json.forEachMember(value, (member, inner) -> collect(inner, pointer + "/" + member, member, found));
        }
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
