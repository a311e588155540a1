package dev.keyproof.cases.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.cases.choice.Dice;
import dev.keyproof.scene.Transform;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.joml.Matrix4d;

/** Makes skins: new ones, and twins that differ from an earlier one in their order or their matrices. */
final class SkinMaker {
    private static final int MOST_JOINTS = 1 << 16;

    /** @param usable the places of the joints that vertices may name */
    record Made(int index, List<Integer> joints, List<Integer> usable) {}

    private final Draft draft;
    private final Dice dice;
    private final Columns columns;
    private final List<Made> made = new ArrayList<>();

    SkinMaker(Draft draft, Columns columns) {
        this.draft = draft;
        this.dice = draft.dice();
        this.columns = columns;
    }

    /** For a new mesh. */
    Made any() {
        if (!made.isEmpty() && (dice.has("shared-skin", 0.5) || dice.has("shared-joint", 0.3))) {
            return like(dice.pick(made));
        }
        Draft.Node root = dice.isOn("many-joints")
                ? draft.nodes().get(0)
                : dice.pick(draft.shown()).root();
        List<Integer> tree = draft.shown().stream()
                .filter(node -> node.root().equals(root))
                .map(Draft.Node::index)
                .sorted()
                .toList();
        List<Integer> chosen = dice.has("non-joint-ancestor")
                ? dice.shuffled(tree).subList(0, dice.from((tree.size() + 1) / 2, tree.size())).stream()
                        .sorted()
                        .toList()
                : tree;
        List<Integer> joints = dice.ordered("joint-order", chosen);
        if (dice.isOn("many-joints")) {
            joints.addAll(
                    dice.odds(0.8) ? joints.size() - 1 : dice.below(joints.size()),
                    draft.spares().stream().limit(MOST_JOINTS - joints.size()).toList());
        }
        List<Integer> usable = chosen.stream()
                .skip(chosen.size() > 1 && dice.has("unused-joint") ? 1 : 0)
                .map(joints::indexOf)
                .sorted()
                .toList();
        return add(joints, usable, root);
    }

    /** One that fits the same meshes: that skin itself, or another of its joints. */
    Made like(Made skin) {
        if (dice.has("shared-skin") || !dice.isOn("shared-joint")) {
            return skin;
        }
        List<Integer> joints = new ArrayList<>(skin.joints());
        if (dice.has("joint-order")) {
            Collections.swap(joints, dice.pick(skin.usable()), dice.pick(skin.usable()));
        }
        int first = joints.get(skin.usable().get(0));
        return add(
                joints,
                skin.usable(),
                draft.nodes().stream()
                        .filter(node -> node.index() == first)
                        .findFirst()
                        .orElseThrow()
                        .root());
    }

    private Made add(List<Integer> joints, List<Integer> usable, Draft.Node root) {
        ObjectNode skin = draft.names().named("Skin");
        joints.forEach(skin.putArray("joints")::add);
        if (!dice.has("no-inverse-binds", 0.5)) {
            int count = joints.size() + (dice.has("spare-inverse-binds") ? dice.from(1, 2) : 0);
            skin.put(
                    "inverseBindMatrices",
                    columns.add("binds", count, Encoding.FLOATS, (encoding, joint) -> inverseBind()));
        }
        if (dice.has("skin-skeleton")) {
            List<Draft.Node> own = draft.nodes().stream()
                    .filter(node -> joints.contains(node.index()))
                    .toList();
            List<Draft.Node> above = own.size() < joints.size()
                    ? List.of(root)
                    : draft.nodes().stream()
                            .filter(node -> own.stream().allMatch(joint -> joint.isAtOrBelow(node)))
                            .toList();
            skin.put("skeleton", dice.pick(above).index());
        }
        Made added = new Made(draft.file().add("skins", skin), joints, usable);
        made.add(added);
        return added;
    }

    private double[] inverseBind() {
        ValueMaker values = draft.values();
        if (dice.has("identity-inverse-bind", 0.5)) {
            return new Matrix4d().get(new double[16]);
        }
        double[] scale = dice.has("scaled-inverse-binds", 0.5) ? values.ordinary(Kind.SCALE, 3) : Kind.SCALE.identity();
        return Transform.compose(
                        values.ordinary(Kind.TRANSLATION, 3), values.any(Kind.ROTATION, 4), scale, new Matrix4d())
                .get(new double[16]);
    }
}
