package dev.keyproof.cases.model;

import dev.keyproof.cases.choice.Dice;
import dev.keyproof.document.GltfFile;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import java.util.List;

/**
 * A valid model with several of everything.
 *
 * @param nodes the indices of the nodes to observe, each after its parent
 * @param clips the indices of the animations to play
 * @param prop a small model to attach, whose first node is named like one of these
 */
public record CrowdedModel(GltfFile file, List<Integer> nodes, List<Integer> clips, GltfFile prop) {
    /** With {@code forAScript}, key times are exact in binary, and there are more clips. */
    public static CrowdedModel make(Dice dice, boolean forAScript) {
        Draft draft = new Draft(dice);
        TreeMaker.addTo(draft);
        MeshMaker.addTo(draft);
        List<Integer> clips = ClipMaker.addTo(draft, FittingsMaker.addTo(draft), forAScript);
        StorageMaker.applyTo(draft);
        PackageMaker.applyTo(draft);
        return new CrowdedModel(
                draft.file(), draft.shown().stream().map(Draft.Node::index).toList(), clips, prop(draft));
    }

    private static GltfFile prop(Draft draft) {
        ModelBuilder prop = new ModelBuilder().scenes(0, List.of(0));
        NodeBuilder grip = prop.node(
                        draft.dice().has("shared-node-name") ? draft.names().ofANode() : "Grip")
                .at(draft.values().ordinary(Kind.TRANSLATION, 3));
        prop.node("Blade")
                .below(grip)
                .turned(draft.values().ordinary(Kind.ROTATION, 4))
                .showing(prop.mesh().flat(1, 0, 0, 0, 2, 0, -1, -1, 0));
        return prop.file();
    }
}
