package dev.keyproof.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.Json;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One mesh of a {@link ModelBuilder}. Each method adds to the primitive that was started last. */
public final class MeshBuilder {
    private final GltfFile file;
    private final ObjectNode json;
    private final int index;

    MeshBuilder(GltfFile file, ObjectNode json, int index) {
        this.file = file;
        this.json = json;
        this.index = index;
    }

    public int index() {
        return index;
    }

    /** Starts a primitive with no attributes. */
    public MeshBuilder primitive() {
        json.withArray("primitives").addObject().putObject("attributes");
        return this;
    }

    public MeshBuilder primitive(Data positions) {
        return primitive().attribute("POSITION", positions);
    }

    /** Starts a primitive of these positions, whose normals all point along z. */
    public MeshBuilder flat(double... positions) {
        return primitive(Data.of(3, positions))
                .attribute(
                        "NORMAL",
                        Data.of(
                                3,
                                IntStream.range(0, positions.length)
                                        .mapToDouble(i -> i % 3 == 2 ? 1 : 0)
                                        .toArray()));
    }

    public MeshBuilder attribute(String name, Data data) {
        return attribute(name, file.add(data));
    }

    public MeshBuilder attribute(String name, int accessor) {
        current().withObject("/attributes").put(name, accessor);
        return this;
    }

    /** Adds the next set of four influences for each vertex. */
    public MeshBuilder influences(Data joints, Data weights) {
        int set = (int) current().path("attributes").properties().stream()
                .filter(attribute -> attribute.getKey().startsWith("JOINTS_"))
                .count();
        return attribute("JOINTS_" + set, joints).attribute("WEIGHTS_" + set, weights);
    }

    /** Gives each vertex a row of joint, weight, joint, weight and so on, in as many sets as the longest row takes. */
    public MeshBuilder influences(double[]... rows) {
        int sets = (Arrays.stream(rows).mapToInt(row -> row.length).max().orElseThrow() + 7) / 8;
        for (int set = 0; set < sets; set++) {
            influences(
                    Data.of(4, column(rows, 8 * set)).as(Data.Component.UNSIGNED_SHORT),
                    Data.of(4, column(rows, 8 * set + 1)));
        }
        return this;
    }

    private static double[] column(double[][] rows, int first) {
        return Arrays.stream(rows)
                .flatMapToDouble(row -> IntStream.range(0, 4)
                        .map(slot -> first + 2 * slot)
                        .mapToDouble(at -> at < row.length ? row[at] : 0))
                .toArray();
    }

    /** Binds each vertex wholly to one joint. */
    public MeshBuilder boundTo(int... joints) {
        return influences(
                Arrays.stream(joints).mapToObj(joint -> new double[] {joint, 1}).toArray(double[][]::new));
    }

    /** Adds a morph target; null leaves an attribute out. */
    public MeshBuilder target(@Nullable Data positions, @Nullable Data normals) {
        ObjectNode target = current().withArray("targets").addObject();
        Optional.ofNullable(positions).ifPresent(data -> target.put("POSITION", file.add(data)));
        Optional.ofNullable(normals).ifPresent(data -> target.put("NORMAL", file.add(data)));
        return this;
    }

    /** Adds a morph target that displaces only positions. */
    public MeshBuilder target(double... displacements) {
        return target(Data.of(3, displacements), null);
    }

    /** Adds a displacement of any attribute to the morph target that was added last. */
    public MeshBuilder displacing(String attribute, Data data) {
        return displacing(attribute, file.add(data));
    }

    public MeshBuilder displacing(String attribute, int accessor) {
        JsonNode targets = current().path("targets");
        ((ObjectNode) targets.get(targets.size() - 1)).put(attribute, accessor);
        return this;
    }

    public MeshBuilder indices(Data indices) {
        return set("indices", file.add(indices));
    }

    /** Sets a member such as {@code mode} or {@code material}. */
    public MeshBuilder set(String member, int value) {
        current().put(member, value);
        return this;
    }

    /** Sets the whole mesh's default morph weights. */
    public MeshBuilder weights(double... weights) {
        json.set("weights", Json.numbers(weights));
        return this;
    }

    private ObjectNode current() {
        return (ObjectNode) json.path("primitives").get(json.path("primitives").size() - 1);
    }
}
