package dev.keyproof.features;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.View;
import dev.keyproof.document.Data;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.suite.compare.Distance;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The lesser vertex attributes, and how an image is drawn. */
final class DrawingFeatures {
    private DrawingFeatures() {}

    static List<Feature> all() {
        FeatureList<ModelSpecimen> list = new FeatureList<>(ModelSpecimen.class, Feature.Kind.SPECIFIC);
        displaced(list, "morphed-tangents", "morphed tangents", "TANGENT");
        displaced(list, "morphed-texture-coordinates", "morphed texture coordinates", "TEXCOORD_0");
        displaced(list, "morphed-colours", "morphed colours", "COLOR_0");
        list.each(
                "negative-tangent-w",
                "tangents whose w is -1",
                s -> s.file()
                        .uses()
                        .filter(use -> use.data().equals("TANGENT")
                                && s.file().accessor(use.index()).rows().stream()
                                        .anyMatch(tangent -> tangent[3] < 0)),
                (s, use) -> {
                    double[] values = s.file().accessor(use.index()).values();
                    Arrays.setAll(values, i -> i % 4 == 3 ? 1 : values[i]);
                    use.holder()
                            .put(use.member(), s.file().accessor(use.index()).withValues(values));
                });
        attribute(list, "tangents", "tangents", "TANGENT");
        attribute(list, "texture-coordinates", "texture coordinates", "TEXCOORD_0");
        attribute(list, "vertex-colours", "vertex colours", "COLOR_0");
        list.whole(
                "culling",
                "culling",
                s -> s.request().view().filter(View::culling).isPresent(),
                s -> {
                    View view = s.request().view().orElseThrow();
                    s.setRequest(s.request()
                            .seenFrom(new View(
                                    view.size(),
                                    view.viewMatrix(),
                                    view.projectionMatrix(),
                                    view.coloring(),
                                    view.boxMin(),
                                    view.boxMax(),
                                    false,
                                    view.cameraNode())));
                });
        list.each(
                "meshes-without-normals",
                "meshes without normals",
                s -> s.file()
                        .primitives()
                        .filter(part -> !part.path("attributes").has("NORMAL")
                                && s.request()
                                        .view()
                                        .filter(view -> view.coloring() == View.Coloring.NORMAL)
                                        .isPresent()),
                DrawingFeatures::addNormals);
        list.each(
                "skinned-mesh-without-normals",
                "a skinned mesh without normals",
                s -> s.file()
                        .primitives()
                        .filter(part -> part.path("attributes").has("JOINTS_0")
                                && !part.path("attributes").has("NORMAL")),
                DrawingFeatures::addNormals);
        list.each(
                "orthographic-cameras",
                "orthographic cameras",
                s -> s.file().all("cameras").stream()
                        .filter(camera -> camera.has("orthographic")
                                && s.channels()
                                        .noneMatch(channel -> channel.pointer().contains("orthographic"))),
                (s, camera) -> camera.removeAll()
                        .put("type", "perspective")
                        .putObject("perspective")
                        .put("aspectRatio", 1)
                        .put("yfov", 0.75)
                        .put("znear", 0.5)
                        .put("zfar", 32));
        return list.all();
    }

    private static void attribute(FeatureList<ModelSpecimen> list, String id, String name, String attribute) {
        list.each(
                id,
                name,
                s -> s.file()
                        .primitives()
                        .filter(part -> part.path("attributes").has(attribute)),
                (s, part) -> Meshes.dropAttribute(s, part, attribute));
    }

    /** The displacements become zeros, so that the attribute can still be observed. */
    private static void displaced(FeatureList<ModelSpecimen> list, String id, String name, String attribute) {
        list.each(
                id,
                name,
                s -> s.file()
                        .uses()
                        .filter(use -> use.data().equals("morph targets")
                                && use.member().equals(attribute)
                                && Distance.length(
                                                s.file().accessor(use.index()).values())
                                        > 0),
                (s, use) -> use.holder()
                        .put(
                                attribute,
                                s.file()
                                        .accessor(use.index())
                                        .withValues(
                                                new double
                                                        [s.file()
                                                                .accessor(use.index())
                                                                .values()
                                                                .length])));
    }

    static void addNormals(ModelSpecimen s, ObjectNode part) {
        int count = s.file().accessor(part.at("/attributes/POSITION")).count();
        double[] alongZ = IntStream.range(0, 3 * count)
                .mapToDouble(i -> i % 3 == 2 ? 1 : 0)
                .toArray();
        part.withObject("/attributes").put("NORMAL", s.file().add(Data.of(3, alongZ)));
    }
}
