package dev.keyproof.oracle.reference;

import dev.keyproof.adapter.Value;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.SceneNode;
import dev.keyproof.scene.Skin;
import dev.keyproof.suite.request.Target;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** The reference, going on from an engine's own values. */
public final class OwnValues {
    private OwnValues() {}

    /** Its rest pose has these local values, world matrices and joint matrices in place of its own, where they are given. */
    public static ReferenceModels in(ReferenceModels reference, Model model, Map<Target, Value> given) {
        BiFunction<SceneNode, Target.Part, Optional<double[]>> numbers =
                (node, part) -> given.get(Target.of(node.index(), part)) instanceof Value.Numbers all
                        ? Optional.of(all.numbers())
                        : Optional.empty();
        GltfChain chain = GltfChain.REFERENCE;
        return reference.with(chain.withDecode(file -> model)
                .withAnimate((scene, clip, time) -> scene.nodes()
                        .forEach(node -> Arrays.stream(NodeProperty.values())
                                .forEach(property -> numbers.apply(node, Target.Part.valueOf(property.name()))
                                        .filter(value -> value.length == node.get(property).length)
                                        .ifPresent(value -> node.set(property, value)))))
                .withCompose(node -> numbers.apply(node, Target.Part.WORLD)
                        .filter(world -> world.length == 16)
                        .<Matrix4dc>map(world -> new Matrix4d().set(world))
                        .orElseGet(node::world))
                .withDeform((node, primitive, worldOf) -> chain.deform()
                        .apply(
                                node,
                                primitive,
                                numbers.apply(node, Target.Part.JOINTS)
                                        .map(palette -> placing(
                                                model.skins()
                                                        .get(node.authored().skin()),
                                                palette,
                                                worldOf))
                                        .orElse(worldOf))));
    }

    /** Puts each joint where it would be to have its matrix in the palette. */
    private static Function<SceneNode, Matrix4dc> placing(
            Skin skin, double[] palette, Function<SceneNode, Matrix4dc> otherwise) {
        return node -> {
            int joint = skin.joints().indexOf(node.index());
            return joint < 0 || palette.length < 16 * (joint + 1)
                    ? otherwise.apply(node)
                    : new Matrix4d()
                            .set(palette, 16 * joint)
                            .mul(skin.inverseBindMatrix(joint).invert());
        };
    }
}
