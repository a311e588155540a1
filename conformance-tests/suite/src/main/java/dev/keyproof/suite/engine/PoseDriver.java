package dev.keyproof.suite.engine;

import dev.keyproof.adapter.GltfAdapter;
import dev.keyproof.adapter.GltfScene;
import dev.keyproof.adapter.Pose;
import dev.keyproof.adapter.Value;
import dev.keyproof.adapter.View;
import dev.keyproof.io.JsonPlace;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Carries out a {@code pose} request, and reads the targets of any request about a model. */
final class PoseDriver {
    private static final String ATTACHED = "attached/";

    private PoseDriver() {}

    static List<Map<String, Value>> sample(GltfAdapter adapter, Path input, JsonPlace request) throws Exception {
        try (GltfScene scene = request.get("zUp").flagOr(false) ? adapter.loadZUp(input) : adapter.load(input)) {
            List<Map<String, Value>> samples = new ArrayList<>();
            for (double time : request.get("times").numbers()) {
                if (request.get("animation").isPresent()) {
                    scene.pose(request.get("animation").count(), time);
                }
                samples.add(read(request, scene, scene));
            }
            return samples;
        }
    }

    static Map<String, Value> read(JsonPlace request, Pose pose, Pose attached) {
        Map<String, Value> sample = new LinkedHashMap<>();
        for (String target : request.get("observe").list(JsonPlace::text)) {
            if (target.equals("image")) {
                sample.put(target, new Value.Image(copy(pose.render(view(request.get("view"))))));
            } else {
                double[] numbers = target.startsWith(ATTACHED)
                        ? numbers(attached, target.substring(ATTACHED.length()))
                        : numbers(pose, target);
                sample.put(
                        target,
                        Value.of(Objects.requireNonNull(numbers, () -> "the adapter returned null for " + target)));
            }
        }
        return sample;
    }

    /** Targets read nodes/N/PROPERTY or nodes/N/primitives/P/ATTRIBUTE. */
    private static double[] numbers(Pose pose, String target) {
        String[] parts = target.split("/", -1);
        int node = Integer.parseInt(parts[1]);
        return switch (parts[parts.length - 1]) {
            case "translation" -> pose.translation(node);
            case "rotation" -> pose.rotation(node);
            case "scale" -> pose.scale(node);
            case "weights" -> pose.weights(node);
            case "world" -> pose.worldMatrix(node);
            case "positions" -> pose.positions(node, Integer.parseInt(parts[3]));
            case "normals" -> pose.normals(node, Integer.parseInt(parts[3]));
            default -> throw new IllegalArgumentException("unknown target " + target);
        };
    }

    private static View view(JsonPlace view) {
        return new View(
                view.get("size").count(),
                view.get("viewMatrix").numbers(16),
                view.get("projectionMatrix").numbers(16),
                view.get("coloring").oneOf(View.Coloring.values()),
                view.get("boxMin").numbers(3),
                view.get("boxMax").numbers(3));
    }

    /** An adapter may draw every case into one image. */
    private static BufferedImage copy(BufferedImage image) {
        return new BufferedImage(
                image.getColorModel(),
                image.copyData(image.getRaster().createCompatibleWritableRaster()),
                image.isAlphaPremultiplied(),
                null);
    }
}
