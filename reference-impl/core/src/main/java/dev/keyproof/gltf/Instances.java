package dev.keyproof.gltf;

import de.javagl.jgltf.model.ElementType;
import dev.keyproof.curve.Vec;
import dev.keyproof.curve.VecArray;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.scene.Transform;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads EXT_mesh_gpu_instancing. */
final class Instances {
    /** About how many numbers' room one instance takes. */
    private static final int FOOTPRINT = 32;

    private Instances() {}

    /** Every attribute has one element for each instance, an application's own too. */
    static List<Transform> read(JsonPlace attributes, Accessors accessors, Warnings warnings) {
        Collection<JsonPlace> all = attributes.members().values();
        int count = accessors.at(all.iterator().next()).get("count").count();
        if (all.stream()
                .anyMatch(attribute -> accessors.at(attribute).get("count").count() != count)) {
            throw attributes.error("the attributes differ in their number of instances");
        }
        accessors.reserve((long) FOOTPRINT * count, attributes);
        Optional<VecArray> translations =
                attributes.get("TRANSLATION").optional(place -> accessors.read(place, ElementType.VEC3));
        Optional<VecArray> rotations =
                attributes.get("ROTATION").optional(place -> accessors.read(place, ElementType.VEC4));
        Optional<VecArray> scales = attributes.get("SCALE").optional(place -> accessors.read(place, ElementType.VEC3));
        rotations.ifPresent(turns -> RotationCheck.check(turns, attributes.get("ROTATION"), warnings));
        return IntStream.range(0, count)
                .mapToObj(instance -> new Transform(
                        element(translations, instance, Transform.IDENTITY.translation()),
                        element(rotations, instance, Transform.IDENTITY.rotation()),
                        element(scales, instance, Transform.IDENTITY.scale())))
                .toList();
    }

    private static Vec element(Optional<VecArray> attribute, int instance, Vec absent) {
        return attribute.map(values -> Vec.of(values.get(instance))).orElse(absent);
    }
}
