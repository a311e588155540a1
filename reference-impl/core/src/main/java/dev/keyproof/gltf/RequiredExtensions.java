package dev.keyproof.gltf;

import dev.keyproof.io.JsonPlace;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Refuses a file that requires an extension which could change its animation in a way that is not implemented. */
final class RequiredExtensions {
    static final String DRACO = "KHR_draco_mesh_compression";
    static final String ANIMATION_POINTER = "KHR_animation_pointer";
    static final String VISIBILITY = "KHR_node_visibility";
    static final String INSTANCING = "EXT_mesh_gpu_instancing";
    static final List<String> MESHOPT = List.of("KHR_meshopt_compression", "EXT_meshopt_compression");

    private static final Set<String> UNDERSTOOD =
            Set.of("KHR_mesh_quantization", DRACO, ANIMATION_POINTER, VISIBILITY, INSTANCING);
    private static final Pattern APPEARANCE_ONLY =
            Pattern.compile("[A-Z0-9]+_(materials?|textures?|techniques|lights|packing)_\\w+");

    /** The others in the Khronos registry that change no node, vertex or key. */
    private static final Set<String> MOVING_NOTHING = Set.of(
            "KHR_gaussian_splatting",
            "KHR_node_hoverability",
            "KHR_node_selectability",
            "KHR_xmp",
            "KHR_xmp_json_ld",
            "EXT_mesh_manifold",
            "EXT_mesh_primitive_edge_visibility",
            "AGI_stk_metadata",
            "CESIUM_primitive_outline",
            "FB_geometry_metadata",
            "GODOT_single_root",
            "GRIFFEL_bim_data");

    private RequiredExtensions() {}

    static void check(JsonPlace json) {
        for (JsonPlace required : json.get("extensionsRequired").items()) {
            String name = required.text();
            if (!UNDERSTOOD.contains(name)
                    && !MESHOPT.contains(name)
                    && !MOVING_NOTHING.contains(name)
                    && !APPEARANCE_ONLY.matcher(name).matches()) {
                throw required.error("the file requires the extension " + name + ", which is not supported");
            }
        }
    }
}
