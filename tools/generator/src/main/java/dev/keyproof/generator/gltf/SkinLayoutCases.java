package dev.keyproof.generator.gltf;

import static dev.keyproof.generator.gltf.Models.TRIANGLE;
import static dev.keyproof.generator.gltf.Models.times;
import static dev.keyproof.scene.NodeProperty.ROTATION;
import static dev.keyproof.suite.cases.Level.REQUIRED;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.document.MeshBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.document.Turns;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** How joints, skins and meshes can be arranged. */
final class SkinLayoutCases {
    private SkinLayoutCases() {}

    /** A chain of three nodes, each 1 above the last, of which the first two turn. */
    private record Chain(ModelBuilder model, NodeBuilder root, NodeBuilder middle, NodeBuilder leaf) {
        static Chain create() {
            ModelBuilder model = new ModelBuilder();
            NodeBuilder root = model.node("Root").at(0, 1, 0);
            NodeBuilder middle = model.node("Middle").below(root).at(0, 1, 0);
            NodeBuilder leaf = model.node("Leaf").below(middle).at(0, 1, 0);
            model.clip("Bend")
                    .reaching(root, ROTATION, Turns.z(0), Turns.z(90))
                    .reaching(middle, ROTATION, Turns.x(0), Turns.x(90));
            return new Chain(model, root, middle, leaf);
        }

        /** Skins a triangle, whose vertices take the joints in turn. */
        NodeBuilder skin(NodeBuilder... joints) {
            return model.node("Skinned")
                    .showing(model.mesh().flat(TRIANGLE).boundTo(0, 1 % joints.length, 2 % joints.length))
                    .skinnedBy(model.skinAtRest(List.of(joints)));
        }

        NodeBuilder skinAll() {
            return skin(root, middle, leaf);
        }
    }

    private static void add(GltfSheet s, String name, String description, Consumer<Chain> arrange) {
        Chain chain = Chain.create();
        arrange.accept(chain);
        s.addSkinned("skeleton/" + name, description, chain.model(), times(0.5, 1));
    }

    static void declare(GltfSheet s) {
        s.rule(
                "joint-order",
                REQUIRED,
                "JOINTS_n indexes the skin's joint list, which may be in any order.",
                SkinCases.SOURCE,
                "Do not assume that parents come first, or that a joint's index is its node's.");
        add(
                s,
                "leaf-root-middle",
                "The joints are listed leaf, root, middle.",
                chain -> chain.skin(chain.leaf(), chain.root(), chain.middle()));
        add(s, "duplicate-joint-names", "All three joints are named Bone.", chain -> {
            chain.skinAll();
            List.of(chain.root(), chain.middle(), chain.leaf())
                    .forEach(joint -> joint.json().put("name", "Bone"));
        });

        s.rule(
                "joint-ancestors",
                REQUIRED,
                "A joint's world matrix includes every ancestor, whether or not it is a joint; skin.skeleton changes nothing.",
                SkinCases.SOURCE,
                "Take joint matrices from the scene graph, not from a separate hierarchy of joints.");
        add(s, "turned-parent", "The skeleton hangs below a plain node turned -90 degrees about x.", chain -> {
            chain.skinAll();
            chain.root().below(chain.model().node("Armature").turned(Turns.x(-90)));
        });
        add(
                s,
                "common-scaled-parent",
                "The skeleton and the mesh share a parent of scale 4, which applies once.",
                chain -> {
                    NodeBuilder skinned = chain.skinAll();
                    NodeBuilder armature = chain.model().node("Armature").scaled(4, 4, 4);
                    chain.root().below(armature);
                    skinned.below(armature);
                });
        add(
                s,
                "animated-parents",
                "Only the leaf is a joint, and the plain nodes above it turn.",
                chain -> chain.skin(chain.leaf()));
        add(
                s,
                "node-between-joints",
                "The turning middle node is not a joint.",
                chain -> chain.skin(chain.root(), chain.leaf()));
        add(
                s,
                "several-roots",
                "Two sibling joints hang below a plain node.",
                chain -> chain.skin(
                        chain.middle(),
                        chain.model().node("Sibling").below(chain.root()).at(2, 0, 0)));
        add(s, "skeleton-property", "skin.skeleton names a plain node above the joints, which is moved.", chain -> {
            chain.skinAll();
            NodeBuilder armature = chain.model().node("Armature").at(3, 0, 0);
            chain.root().below(armature);
            ((ObjectNode) chain.model().json().at("/skins/0")).put("skeleton", armature.index());
        });
        add(
                s,
                "joint-with-matrix",
                "A joint's transform is a matrix.",
                chain -> chain.skin(
                        chain.root(),
                        chain.middle(),
                        chain.model()
                                .node("Tip")
                                .below(chain.middle())
                                .matrix(0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 2, 0, 0, 1)));

        sharing(s);

        s.rule(
                "joints-are-nodes",
                REQUIRED,
                "A joint is an ordinary node: its children follow it, and it may show a mesh.",
                SkinCases.SOURCE,
                "Keep every child of a joint, and keep the joint's own mesh.");
        add(s, "rigid-child", "An unskinned triangle is the child of the leaf joint.", chain -> {
            chain.skinAll();
            chain.model()
                    .node("Held")
                    .below(chain.leaf())
                    .at(1, 0, 0)
                    .showing(chain.model().mesh().flat(TRIANGLE));
        });
        add(s, "two-rigid-children", "The leaf joint has two unskinned children.", chain -> {
            chain.skinAll();
            MeshBuilder mesh = chain.model().mesh().flat(TRIANGLE);
            IntStream.of(1, 2)
                    .forEach(x -> chain.model()
                            .node("Held" + x)
                            .below(chain.leaf())
                            .at(x, 0, 0)
                            .showing(mesh));
        });
        add(s, "mesh-on-a-joint", "The middle joint shows an unskinned triangle itself.", chain -> {
            chain.skinAll();
            chain.middle().showing(chain.model().mesh().flat(TRIANGLE));
        });
        add(
                s,
                "skinned-below-its-joint",
                "The skinned node is a child of one of its own joints.",
                chain -> chain.skinAll().below(chain.middle()));
    }

    private static void sharing(GltfSheet s) {
        s.rule(
                "skin-per-node",
                REQUIRED,
                "A skin belongs to the node, so meshes and joints can be shared between skins.",
                GltfSheet.SPEC + "Instantiation",
                "Keep inverse bind matrices in the skin, not in the joint, and the skin in the node, not in the mesh.");
        add(s, "one-mesh-two-skins", "Two nodes show one mesh, with skins that list different joints.", chain -> {
            MeshBuilder mesh = chain.model().mesh().flat(TRIANGLE).boundTo(0, 1, 1);
            chain.model()
                    .node("First")
                    .showing(mesh)
                    .skinnedBy(chain.model().skinAtRest(List.of(chain.root(), chain.middle())));
            chain.model()
                    .node("Second")
                    .showing(mesh)
                    .skinnedBy(chain.model().skinAtRest(List.of(chain.leaf(), chain.root())));
        });
        add(
                s,
                "same-joints-two-binds",
                "Two skins list the same joints, with different inverse bind matrices.",
                chain -> {
                    chain.skinAll();
                    chain.model()
                            .node("Second")
                            .showing(chain.model().mesh().flat(TRIANGLE).boundTo(0, 1, 2))
                            .skinnedBy(chain.model().skinAtOrigin(List.of(chain.root(), chain.middle(), chain.leaf())));
                });
        add(
                s,
                "two-primitives",
                "Both primitives of the mesh are skinned.",
                chain -> chain.model()
                        .node("Skinned")
                        .showing(chain.model()
                                .mesh()
                                .flat(TRIANGLE)
                                .boundTo(0, 0, 1)
                                .flat(0, 0, 0, 2, 0, 0, 0, 3, 0)
                                .boundTo(1, 1, 0))
                        .skinnedBy(chain.model().skinAtRest(List.of(chain.root(), chain.middle()))));
        add(
                s,
                "influences-without-a-skin",
                "A mesh has joints and weights, and its node has no skin, so it is rigid.",
                chain ->
                        chain.leaf().showing(chain.model().mesh().flat(TRIANGLE).boundTo(0, 0, 0)));
    }
}
