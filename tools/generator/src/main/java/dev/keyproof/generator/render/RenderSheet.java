package dev.keyproof.generator.render;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.View;
import dev.keyproof.curve.Vec;
import dev.keyproof.curve.VecArray;
import dev.keyproof.deform.Deformation;
import dev.keyproof.generator.catalog.Catalog;
import dev.keyproof.generator.catalog.Workshop;
import dev.keyproof.gpu.Camera;
import dev.keyproof.io.Json;
import dev.keyproof.oracle.golden.Requests;
import dev.keyproof.oracle.golden.Script;
import dev.keyproof.oracle.model.ModelBuilder;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.scene.Scene;
import dev.keyproof.suite.cases.Input;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.cases.Values;
import java.awt.image.BufferedImage;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Declares {@code render} cases in few words. */
final class RenderSheet {
    private static final int SIZE = 256;
    private static final MathContext CAMERA_DIGITS = new MathContext(7);

    /** What to show, from where, and which of its meshes to frame: all of them if {@code framedNode} is -1. */
    record Shot(ObjectNode request, Vec toward, int framedNode) {
        static Shot at(int animation, double time) {
            return new Shot(
                    Requests.pose(animation, new double[] {time}, List.of("image")), Camera.THREE_QUARTER_VIEW, -1);
        }

        static Shot after(Script<Integer> script) {
            return new Shot(script.watch(0).request(List.of("image")), Camera.THREE_QUARTER_VIEW, -1);
        }

        Shot from(double... direction) {
            return new Shot(request, Vec.of(direction), framedNode);
        }

        Shot framing(int node) {
            return new Shot(request, toward, node);
        }
    }

    final Catalog catalog;
    private Level level = Level.REQUIRED;

    RenderSheet(Catalog catalog) {
        this.catalog = catalog;
    }

    void rule(String name, Level newLevel, String statement, String hint) {
        level = newLevel;
        catalog.rule(name, level, statement, "Keyproof's render profile", hint);
    }

    Input fixture(String name, ModelBuilder model) {
        return catalog.fixture(name + ".glb", model.toGlb());
    }

    void add(String name, String description, Input input, Shot shot, View.Coloring coloring) {
        Workshop workshop = catalog.workshop();
        Path file = workshop.locate(input);
        ObjectNode request = withView(shot.request(), framing(shot, file), coloring);
        Set<Capability> needs = Requests.needs(workshop.model(input), request);
        needs.addAll(Requests.needs(file));
        boolean moves = request.has("animation") || request.has("script");
        catalog.add(
                name,
                description,
                input,
                request,
                needs,
                new ImageOracle("render/" + name, level, workshop.reference(), file, request, moves)::golden);
    }

    /** Carries out the shot with a painter that draws nothing and only measures, so that it needs no OpenGL. */
    private Camera framing(Shot shot, Path file) {
        List<VecArray> points = new ArrayList<>();
        ReferenceModels measuring = catalog.workshop().reference().withPaint((scenes, view) -> {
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
                withView(
                        shot.request(),
                        new Camera(matrix, matrix, Vec.of(0, 0, 0), Vec.of(1, 1, 1)),
                        View.Coloring.POSITION));
        return Camera.framing(points, shot.toward());
    }

    private static ObjectNode withView(ObjectNode shot, Camera camera, View.Coloring coloring) {
        ObjectNode request = shot.deepCopy();
        ObjectNode view = request.putObject("view").put("size", SIZE).put("coloring", coloring.toString());
        view.set("viewMatrix", rounded(camera.view()));
        view.set("projectionMatrix", rounded(camera.projection()));
        view.set("boxMin", rounded(camera.boxMin()));
        view.set("boxMax", rounded(camera.boxMax()));
        return request;
    }

    private static JsonNode rounded(Vec numbers) {
        return Json.numbers(Arrays.stream(numbers.toArray())
                .map(number -> Values.round(number, CAMERA_DIGITS))
                .toArray());
    }
}
