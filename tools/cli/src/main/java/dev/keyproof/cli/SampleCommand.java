package dev.keyproof.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.curve.VecArray;
import dev.keyproof.deform.Deformation;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonWriter;
import dev.keyproof.models.survey.UserFile;
import dev.keyproof.report.PlainText;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.PointerTrack;
import dev.keyproof.scene.Primitive;
import dev.keyproof.scene.Scene;
import dev.keyproof.scene.SceneNode;
import dev.keyproof.scene.Vertices;
import dev.keyproof.scene.ZUp;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.request.Values;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "sample", description = "Prints the reference's values for a file at some times.")
final class SampleCommand extends Subcommand {
    @Mixin
    private final FileOptions file = new FileOptions();

    @Option(
            names = "--time",
            paramLabel = "T",
            required = true,
            description = "A time in seconds, or from 0 to 1 for a spline. May be repeated.")
    private List<Double> times = List.of();

    @Option(names = "--animation", paramLabel = "INDEX|NAME", description = "A model's animation (default: the first).")
    private @Nullable String animation;

    @Option(names = "--vertices", description = "Also a model's deformed vertices, in world space.")
    private boolean vertices;

    @Option(names = "--z-up", description = "Converts a model to Z-up axes first.")
    private boolean zUp;

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Override
    public Integer call() {
        List<String> warnings = new ArrayList<>();
        UserFile read = file.read(warnings::add);
        DoubleFunction<ObjectNode> sampler = read instanceof UserFile.CurveFile curves
                ? curveSampler(curves)
                : modelSampler(((UserFile.Gltf) read).model());
        List<ObjectNode> samples = times.stream().map(sampler::apply).toList();
        warnings.forEach(this::warn);
        if (json) {
            out().print(JsonWriter.pretty(Json.object().set("samples", Json.array(samples, sample -> sample)), 4));
        } else {
            samples.forEach(this::print);
        }
        return Main.FINE;
    }

    private DoubleFunction<ObjectNode> curveSampler(UserFile.CurveFile curves) {
        if (animation != null || vertices || zUp) {
            throw file.error("--animation, --vertices and --z-up are for glTF models, and this is a " + curves.format()
                    + " document");
        }
        Map<String, DoubleFunction<JsonNode>> samplers = curves.samplers();
        return time -> {
            ObjectNode sample = Json.object().put("time", time);
            ObjectNode values = sample.putObject("values");
            samplers.forEach((target, sampler) -> values.set(target, sampler.apply(time)));
            return sample;
        };
    }

    private DoubleFunction<ObjectNode> modelSampler(Model authored) {
        Scene scene = new Scene(zUp ? ZUp.convert(authored) : authored);
        Clip clip = file.clip(scene.model(), animation);
        return time -> {
            scene.pose(clip, time);
            ObjectNode sample =
                    Json.object().put("time", time).set("nodes", Json.array(scene.nodes(), SampleCommand::describe));
            for (PointerTrack track : clip.pointerTracks()) {
                String pointer = track.target().toString();
                scene.property(pointer)
                        .ifPresent(
                                value -> sample.withObjectProperty("values").set(pointer, Json.numberOrNumbers(value)));
            }
            if (vertices) {
                ArrayNode primitives = sample.putArray("primitives");
                scene.nodes().forEach(node -> addPrimitives(node, primitives));
            }
            return sample;
        };
    }

    private static JsonNode describe(SceneNode node) {
        ObjectNode described = Json.object().put("index", node.index()).put("name", node.name());
        for (NodeProperty property : NodeProperty.values()) {
            described.set(property.toString(), Json.numbers(node.get(property)));
        }
        described.put("visible", node.isVisible());
        return described.set("world", Json.numbers(node.world().get(new double[16])));
    }

    private static void addPrimitives(SceneNode node, ArrayNode all) {
        List<Primitive> primitives = node.scene().model().primitives(node.index());
        for (int index = 0; index < primitives.size(); index++) {
            List<Vertices> instances = Deformation.instances(node, primitives.get(index));
            for (int instance = 0; instance < instances.size(); instance++) {
                ObjectNode described = all.addObject().put("node", node.index()).put("primitive", index);
                if (!node.authored().instances().isEmpty()) {
                    described.put("instance", instance);
                }
                Vertices deformed = instances.get(instance);
                described.set("positions", Json.numbers(deformed.positions().toArray()));
                described.set(
                        "normals",
                        Json.numbers(deformed.normals().map(VecArray::toArray).orElse(new double[0])));
                deformed.tangents().ifPresent(values -> described.set("tangents", Json.numbers(values.toArray())));
                deformed.texCoords().ifPresent(values -> described.set("texcoords", Json.numbers(values.toArray())));
                deformed.colors().ifPresent(values -> described.set("colors", Json.numbers(values.toArray())));
            }
        }
    }

    private void print(ObjectNode sample) {
        StringBuilder text =
                new StringBuilder("time " + Values.describe(sample.path("time").asDouble()) + "\n");
        sample.path("values")
                .forEachEntry((target, value) -> text.append("  ")
                        .append(PlainText.oneLine(target + " = " + brief(value)))
                        .append('\n'));
        for (JsonNode node : sample.path("nodes")) {
            text.append(PlainText.oneLine("  node " + node.path("index") + " "
                                    + node.path("name").asText())
                            .stripTrailing())
                    .append(node.path("visible").asBoolean() ? "" : " (hidden)")
                    .append('\n');
            Stream.of("translation", "rotation", "scale", "weights", "world")
                    .filter(part -> !node.path(part).isEmpty())
                    .forEach(part -> text.append("    ")
                            .append(part)
                            .append(" ".repeat(12 - part.length()))
                            .append(brief(node.path(part)))
                            .append('\n'));
        }
        for (JsonNode primitive : sample.path("primitives")) {
            text.append("  node ")
                    .append(primitive.path("node"))
                    .append(" primitive ")
                    .append(primitive.path("primitive"))
                    .append(primitive.has("instance") ? " instance " + primitive.path("instance") : "")
                    .append('\n');
            for (int vertex = 0; 3 * vertex < primitive.path("positions").size(); vertex++) {
                text.append("    vertex ")
                        .append(vertex)
                        .append(' ')
                        .append(vector(primitive, Target.Attribute.POSITIONS, vertex));
                for (Target.Attribute attribute : EnumSet.complementOf(EnumSet.of(Target.Attribute.POSITIONS))) {
                    if (!primitive.path(attribute.toString()).isEmpty()) {
                        text.append("  ")
                                .append(attribute.toString().replaceFirst("s$", " "))
                                .append(vector(primitive, attribute, vertex));
                    }
                }
                text.append('\n');
            }
        }
        out().print(text);
    }

    private static String vector(JsonNode primitive, Target.Attribute attribute, int vertex) {
        JsonNode numbers = primitive.path(attribute.toString());
        return brief(Json.array(
                IntStream.range(0, attribute.width()).boxed().toList(),
                part -> numbers.get(attribute.width() * vertex + part)));
    }

    private static String brief(JsonNode value) {
        if (value.isContainerNode()) {
            return (value.isArray()
                            ? value.valueStream().map(SampleCommand::brief)
                            : value.propertyStream().map(part -> part.getKey() + " " + brief(part.getValue())))
                    .collect(Collectors.joining(", ", "(", ")"));
        }
        return value.isNumber() ? Values.describe(value.asDouble()) : value.toString();
    }
}
