package dev.keyproof.report;

import dev.keyproof.suite.cases.Rule;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where a rule's source can be read. */
public final class Sources {
    private static final String GLTF = "https://registry.khronos.org/glTF/specs/2.0/glTF-2.0.html#";
    private static final String EXTENSIONS = "https://github.com/KhronosGroup/glTF/tree/main/extensions/2.0/";

    /** The first whose words are in a source gives its link. */
    private static final List<Map.Entry<String, String>> LINKS = List.of(
            Map.entry("2.0: Appendix C, Cubic", GLTF + "interpolation-cubic"),
            Map.entry("2.0: Appendix C, Spherical", GLTF + "interpolation-slerp"),
            Map.entry("2.0: Appendix C", GLTF + "appendix-c-interpolation"),
            Map.entry("2.0: Accessing Data", GLTF + "data-alignment"),
            Map.entry("2.0: Accessor Data Types", GLTF + "accessor-data-types"),
            Map.entry("2.0: Accessors", GLTF + "accessors"),
            Map.entry("2.0: Animations", GLTF + "animations"),
            Map.entry("2.0: Cameras", GLTF + "cameras"),
            Map.entry("2.0: JSON Encoding", GLTF + "json-encoding"),
            Map.entry("2.0: Geometry", GLTF + "geometry"),
            Map.entry("2.0: Instantiation", GLTF + "instantiation"),
            Map.entry("2.0: Morph Targets", GLTF + "morph-targets"),
            Map.entry("2.0: Scenes", GLTF + "scenes"),
            Map.entry("2.0: Skins", GLTF + "skins"),
            Map.entry("2.0: Sparse Accessors", GLTF + "sparse-accessors"),
            Map.entry("2.0: Specifying Extensions", GLTF + "specifying-extensions"),
            Map.entry("2.0: Transformations", GLTF + "transformations"),
            Map.entry("2.0: URIs", GLTF + "uris"),
            Map.entry("2.0: Vertex Attributes", GLTF + "meshes"),
            Map.entry("EXT_meshopt_compression", EXTENSIONS + "Vendor/EXT_meshopt_compression"),
            Map.entry("EXT_mesh_gpu_instancing", EXTENSIONS + "Vendor/EXT_mesh_gpu_instancing"),
            Map.entry("KHR_draco_mesh_compression", EXTENSIONS + "Khronos/KHR_draco_mesh_compression"),
            Map.entry("KHR_node_visibility", EXTENSIONS + "Khronos/KHR_node_visibility"),
            Map.entry("KHR_animation_pointer", EXTENSIONS + "Khronos/KHR_animation_pointer"),
            Map.entry("KHR_mesh_quantization", EXTENSIONS + "Khronos/KHR_mesh_quantization"));

    private Sources() {}

    /** None for a rule that is Keyproof's own. */
    public static Optional<String> linkOf(Rule rule) {
        return LINKS.stream()
                .filter(link -> rule.source().contains(link.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
