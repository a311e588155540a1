package dev.keyproof.generator.render;

import static dev.keyproof.generator.gltf.Models.times;
import static dev.keyproof.scene.NodeProperty.ROTATION;
import static dev.keyproof.scene.NodeProperty.SCALE;
import static dev.keyproof.scene.NodeProperty.TRANSLATION;
import static dev.keyproof.scene.NodeProperty.WEIGHTS;
import static dev.keyproof.suite.cases.Level.RECOMMENDED;
import static dev.keyproof.suite.cases.Level.REQUIRED;

import dev.keyproof.adapter.View.Coloring;
import dev.keyproof.document.ClipBuilder;
import dev.keyproof.document.Data;
import dev.keyproof.document.MeshBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.generator.figure.Surface;
import dev.keyproof.generator.gltf.Models;
import dev.keyproof.generator.render.RenderSheet.Shot;
import dev.keyproof.generator.render.Shapes.Rig;
import dev.keyproof.scene.Primitive;
import dev.keyproof.suite.cases.Input;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What decides which faces are drawn, and from where. */
final class DrawingCases {
    private static final Shot POSED = Shot.at(0, 1);
    private static final Shot AT_REST = Shot.at(-1, 0);
    private static final String POINTER = "KHR_animation_pointer";
    private static final double[] ONES = {1, 1, 1};

    private DrawingCases() {}

    static void declare(RenderSheet s) {
        culling(s);
        bounds(s);
        cameras(s);
        flatNormals(s);
        pointsAndLines(s);
        shown(s);
    }

    private static void add(RenderSheet s, String name, String description, ModelBuilder model, Shot shot) {
        s.add(name, description, s.fixture(name, model), shot, Coloring.POSITION);
    }

    private static NodeBuilder beads(ModelBuilder model, String name) {
        return model.node(name).showing(Shapes.beads(2).addTo(model.mesh()));
    }

    private static void culling(RenderSheet s) {
        s.rule(
                "winding",
                REQUIRED,
                "With culling on, single-sided faces show where they run anticlockwise, or clockwise under a mirroring world matrix.",
                "Choose the front face from the sign of the world matrix's determinant, for each node and in each frame.");
        ModelBuilder sides = new ModelBuilder();
        sides.node("Single").showing(sides.mesh().flat(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1.25, 0, 0, 2.25, 0, 1, 1.25, 0));
        sides.node("Double")
                .at(1.25, 0, 0)
                .showing(sides.mesh().flat(0, 0, 0, 0, 2, 0, 1, 0, 0).set("material", sides.material(1, 1, 1)));
        add(
                s,
                "winding/back-faces",
                "Of three triangles, one faces away and is culled, and one faces away and is double-sided.",
                sides,
                AT_REST.culled());
        ModelBuilder flipping = new ModelBuilder();
        flipping.clip("Flip")
                .reaching(
                        beads(flipping, "Beads").turned(Turns.z(30)).below(flipping.node("Holder")),
                        SCALE,
                        ONES,
                        new double[] {-1.5, 1, 1});
        add(
                s,
                "winding/mirror-appears",
                "A scale that is positive in one frame is negative in the next.",
                flipping,
                Shot.at(0, 0, 1).culled());
        ModelBuilder nested = new ModelBuilder();
        NodeBuilder mirror = nested.node("Mirror").scaled(-1, 1, 1);
        MeshBuilder mesh = Shapes.beads(2).addTo(nested.mesh());
        nested.node("Once").below(mirror).showing(mesh);
        nested.node("Twice").below(mirror).at(1, 0, 0).scaled(1, 1, -1).showing(mesh);
        nested.node("Never").at(1, 0, 0).showing(mesh);
        add(
                s,
                "winding/inherited-mirrors",
                "One mesh is shown under one mirror, under two and under none.",
                nested,
                AT_REST.culled());
    }

    private static void bounds(RenderSheet s) {
        s.rule(
                "moved-bounds",
                REQUIRED,
                "A mesh is drawn wherever its joints or morph targets have taken it.",
                "Cull by bounds that follow the deformation, or not at all.");
        Rig rig = Rig.chain(2, 40);
        rig.clip().reaching(rig.joints().get(0), TRANSLATION, new double[3], new double[] {100, 0, 0});
        Input far = s.fixture("bounds/far-skin", rig.wearing(Shapes.tubeAlong(2)));
        s.add(
                "bounds/far-skin",
                "The joints carry a tube 100 units from its bind pose.",
                far,
                POSED,
                Coloring.POSITION);
        ModelBuilder morphing = new ModelBuilder();
        Surface tube = Shapes.tubeAlong(2);
        MeshBuilder mesh = tube.addTo(morphing.mesh()).weights(0);
        tube.addTarget(mesh, point -> point.add(100, 0, 0));
        morphing.clip("Leave").reaching(morphing.node("Tube").showing(mesh), WEIGHTS, new double[1], new double[] {1});
        add(s, "bounds/far-morph", "A morph target carries it as far.", morphing, POSED);
        s.add(
                "bounds/far-skin-in-a-later-frame",
                "The skinned tube is drawn in its bind pose first, and then far away.",
                far,
                Shot.at(0, 0, 1),
                Coloring.POSITION);
    }

    private static void cameras(RenderSheet s) {
        s.rule(
                "file-camera",
                REQUIRED,
                "A view through a camera of the file follows its node and its projection, both as animated.",
                "The camera looks down -z; yfov is vertical and in radians, and xmag and ymag are half of the width and height.");
        ModelBuilder orbit = new ModelBuilder();
        NodeBuilder arm = orbit.node("Arm").at(0, 1, 0);
        Models.perspective(orbit, orbit.node("Camera").below(arm).at(0.25, 0, 3.5));
        beads(orbit, "Beads");
        orbit.clip("Orbit").reaching(arm, ROTATION, Turns.y(0), Turns.about(0.5, 1, 0.5, 80));
        add(s, "camera/orbits", "A perspective camera swings round the mesh.", orbit, POSED.through(1));
        ModelBuilder flat = new ModelBuilder();
        Models.orthographic(flat, flat.node("Camera").at(0.25, 1, 4))
                .put("xmag", 1)
                .put("ymag", 1.5);
        beads(flat, "Beads");
        add(
                s,
                "camera/orthographic",
                "An orthographic camera that is taller than it is wide.",
                flat,
                AT_REST.through(0));
        ModelBuilder zoom = new ModelBuilder().using(POINTER, false);
        Models.perspective(zoom, zoom.node("Camera").at(0, 1, 4)).remove("zfar");
        beads(zoom, "Beads");
        zoom.clip("Zoom")
                .pointer("/cameras/0/perspective/yfov", ClipBuilder.Mode.LINEAR, times(0, 2), Data.of(1, 1, 0.25));
        add(
                s,
                "camera/zooms",
                "A pointer narrows the field of view of a camera with no far plane.",
                zoom,
                POSED.through(0));
    }

    /** Four faces round a peak, with no normals. */
    private static MeshBuilder tent(ModelBuilder model) {
        return model.mesh()
                .primitive(Data.of(3, -1, 0, 0, 1, 0, 0, 1, 2, 0, -1, 2, 0, 0.25, 1, 0.75))
                .indices(Data.of(1, 0, 1, 4, 1, 2, 4, 2, 3, 4, 3, 0, 4).as(Data.Component.UNSIGNED_SHORT));
    }

    private static void flatNormals(RenderSheet s) {
        s.rule(
                "flat-normals",
                REQUIRED,
                "A mesh without normals has those of its faces, as they lie after deforming.",
                "Do not average at shared vertices, and do not keep the normals of the rest pose.");
        ModelBuilder still = new ModelBuilder();
        still.node("Tent").turned(Turns.y(20)).showing(tent(still));
        s.add(
                "flat/shared-vertices",
                "Four faces share a peak, and each has one normal.",
                s.fixture("flat/shared-vertices", still),
                AT_REST,
                Coloring.NORMAL);
        ModelBuilder dented = new ModelBuilder();
        dented.clip("Dent")
                .reaching(
                        dented.node("Tent")
                                .showing(tent(dented)
                                        .target(Data.of(3, new double[15]).replacing(4, 0, 0, -1.25), null)
                                        .weights(0)),
                        WEIGHTS,
                        new double[1],
                        new double[] {1});
        s.add(
                "flat/morphed",
                "A target at weight 1 turns the peak into a dent.",
                s.fixture("flat/morphed", dented),
                POSED,
                Coloring.NORMAL);
    }

    /** The corners of a spiral in the plane z = 0, which crosses itself nowhere. */
    private static double[] spiral(int corners, int perTurn) {
        return IntStream.range(0, corners)
                .boxed()
                .flatMapToDouble(corner -> {
                    double radius = 0.2 + 0.8 * corner / corners;
                    double angle = 2 * Math.PI * corner / perTurn + 0.3;
                    return DoubleStream.of(radius * StrictMath.cos(angle), 1 + radius * StrictMath.sin(angle), 0);
                })
                .toArray();
    }

    private static void pointsAndLines(RenderSheet s) {
        s.rule(
                "points-and-lines",
                RECOMMENDED,
                "Points and lines are drawn one pixel across, and skinned as triangles are.",
                "Check the primitive's mode, and give them the vertex shader that triangles get; glTF leaves their size open.");
        for (Primitive.Topology mode :
                List.of(Primitive.Topology.POINTS, Primitive.Topology.LINES, Primitive.Topology.LINE_STRIP)) {
            boolean points = mode == Primitive.Topology.POINTS;
            ModelBuilder model = new ModelBuilder();
            model.node("Spiral")
                    .showing(model.mesh()
                            .primitive(Data.of(3, points ? spiral(3300, 110) : spiral(100, 5)))
                            .set("mode", List.of(Primitive.Topology.values()).indexOf(mode)));
            String name = "topology/" + mode.name().toLowerCase(Locale.ROOT).replace('_', '-');
            s.add(
                    name,
                    "A spiral.",
                    s.fixture(points ? "large/points" : name, model),
                    AT_REST.from(0, 0, 1),
                    Coloring.POSITION);
        }
        Rig rig = Rig.chain(2, 40);
        rig.skin(rig.model()
                .mesh()
                .primitive(Data.of(3, spiral(100, 5)))
                .set("mode", List.of(Primitive.Topology.values()).indexOf(Primitive.Topology.LINE_STRIP))
                .boundTo(IntStream.range(0, 100).map(corner -> 1).toArray()));
        add(s, "topology/skinned-line-strip", "A spiral on a joint that turns.", rig.model(), POSED.from(0, 0, 1));
    }

    private static void shown(RenderSheet s) {
        s.rule(
                "what-is-drawn",
                REQUIRED,
                "An image shows the default scene alone, without its hidden nodes, and with every instance of an instanced one.",
                "If the gltf cases of visibility and instancing pass, look at how the draw list is made.");
        ModelBuilder scenes = new ModelBuilder();
        beads(scenes, "Shown");
        beads(scenes, "Backstage").at(0.5, 0, 0.5);
        add(
                s,
                "shown/one-scene",
                "A mesh of the second scene is not drawn.",
                scenes.scenes(0, List.of(0), List.of(1)),
                AT_REST);
        ModelBuilder hiding = new ModelBuilder().using("KHR_node_visibility", false);
        beads(hiding, "Shown");
        beads(hiding, "Child")
                .visible(true)
                .at(0.25, 0, 0.5)
                .below(beads(hiding, "Hidden").at(-0.5, 0, 0.5).visible(false));
        add(
                s,
                "shown/hidden-nodes",
                "A hidden node and its child stand in front of one that is drawn.",
                hiding,
                AT_REST);
        ModelBuilder crowd = new ModelBuilder().using("EXT_mesh_gpu_instancing", false);
        NodeBuilder node = beads(crowd, "Beads")
                .instanced("TRANSLATION", crowd.file().add(Data.of(3, -1, 0, 0, 1, 0, 0, 0, 1, -1)))
                .instanced("ROTATION", crowd.file().add(Data.of(4, Turns.row(Turns.z(20), Turns.x(40), Turns.z(90)))));
        crowd.clip("Turn").reaching(node, ROTATION, Turns.z(0), Turns.z(30));
        Input input = s.fixture("shown/instances", crowd);
        s.add(
                "shown/instances-position",
                "Three instances on a node that turns, and no mesh at the node itself.",
                input,
                POSED,
                Coloring.POSITION);
        s.add("shown/instances-normal", "Their normals turn with each instance.", input, POSED, Coloring.NORMAL);
    }
}
