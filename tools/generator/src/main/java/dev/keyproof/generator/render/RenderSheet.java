package dev.keyproof.generator.render;

import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.View;
import dev.keyproof.curve.Vec;
import dev.keyproof.curve.VecArray;
import dev.keyproof.deform.Deformation;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.generator.catalog.Catalog;
import dev.keyproof.generator.catalog.Workshop;
import dev.keyproof.gpu.Camera;
import dev.keyproof.oracle.golden.Needs;
import dev.keyproof.oracle.golden.Requests;
import dev.keyproof.oracle.golden.Script;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.scene.Scene;
import dev.keyproof.suite.cases.Input;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.request.Values;
import java.awt.image.BufferedImage;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.joml.Matrix4d;

/** Declares {@code render} cases in few words. */
final class RenderSheet {
    private static final int SIZE = 256;
    private static final MathContext CAMERA_DIGITS = new MathContext(7);

    /** What to show, from where, and which of its meshes to frame: all of them if {@code framedNode} is -1. */
    record Shot(ModelRequest request, Vec toward, int framedNode, boolean culling, OptionalInt cameraNode) {
        private Shot(ModelRequest request) {
            this(request, Camera.THREE_QUARTER_VIEW, -1, false, OptionalInt.empty());
        }

        /** With several times, an image is drawn at each, and the last is framed and checked. */
        static Shot at(int animation, double... times) {
            return new Shot(PoseRequest.of(animation, times, List.of(Target.IMAGE)));
        }

        static Shot after(Script<Integer> script) {
            return new Shot(script.watch(0).request(List.of(Target.IMAGE)));
        }

        Shot from(double... direction) {
            return new Shot(request, Vec.of(direction), framedNode, culling, cameraNode);
        }

        Shot framing(int node) {
            return new Shot(request, toward, node, culling, cameraNode);
        }

        Shot culled() {
            return new Shot(request, toward, framedNode, true, cameraNode);
        }

        /** Through the file's camera on this node. */
        Shot through(int node) {
            return new Shot(request, toward, framedNode, culling, OptionalInt.of(node));
        }
    }

    final Catalog catalog;

    RenderSheet(Catalog catalog) {
        this.catalog = catalog;
    }

    void rule(String name, Level level, String statement, String hint) {

        catalog.rule(name, level, statement, "Keyproof's render profile", hint);
    }

    void resume(String rule) {
        catalog.resume(rule);
    }

    Input fixture(String name, ModelBuilder model) {
        return catalog.fixture(name + ".glb", model.toGlb());
    }

    void add(String name, String description, Input input, Shot shot, View.Coloring coloring) {
        Workshop workshop = catalog.workshop();
        Path file = workshop.locate(input);
        ModelRequest request = withView(shot, framing(shot, file), coloring);
        Set<Capability> needs = Needs.of(file, workshop.model(input), request);
        boolean moves = !request.clips().isEmpty();
        catalog.add(
                name,
                description,
                input,
                request,
                needs,
                new ImageOracle("render/" + name, catalog.level(), workshop.reference(), file, request, moves)::golden);
    }

    /** Carries out the shot with a painter that draws nothing and only measures, so that it needs no OpenGL. */
    private Camera framing(Shot shot, Path file) {
        List<VecArray> points = new ArrayList<>();
        ReferenceModels measuring = catalog.workshop().reference().withPaint((scenes, view) -> {
            points.clear();
            Scene first = scenes.get(0);
            if (shot.framedNode() < 0) {
                scenes.forEach(scene -> points.addAll(Camera.worldPositions(scene)));
            } else {
                first.model()
                        .primitives(shot.framedNode())
                        .forEach(primitive ->
                                points.add(Deformation.worldVertices(first.node(shot.framedNode()), primitive)
                                        .positions()));
            }
            return new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
        });
        Vec matrix = Vec.of(new double[16]);
        Requests.samples(
                measuring,
                file,
                withView(shot, new Camera(matrix, matrix, Vec.of(0, 0, 0), Vec.of(1, 1, 1)), View.Coloring.POSITION));
        return Camera.framing(points, shot.toward());
    }

    private static ModelRequest withView(Shot shot, Camera camera, View.Coloring coloring) {
        Function<Vec, double[]> matrix =
                given -> shot.cameraNode().isPresent() ? new Matrix4d().get(new double[16]) : rounded(given);
        return shot.request()
                .seenFrom(new View(
                        SIZE,
                        matrix.apply(camera.view()),
                        matrix.apply(camera.projection()),
                        coloring,
                        rounded(camera.boxMin()),
                        rounded(camera.boxMax()),
                        shot.culling(),
                        shot.cameraNode()));
    }

    private static double[] rounded(Vec numbers) {
        return Arrays.stream(numbers.toArray())
                .map(number -> Values.round(number, CAMERA_DIGITS))
                .toArray();
    }
}
