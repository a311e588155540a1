package dev.keyproof.cases.model;

import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.cases.choice.Dice;
import dev.keyproof.document.Data;
import dev.keyproof.document.Turns;
import dev.keyproof.io.Json;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;

/** Makes primitives: their attributes, indices, influences and morph targets. */
final class PrimitiveMaker {
    private static final int FEW_VERTICES = 256;

    /** An engine need not take eight. */
    private static final int MOST_MORPHED = 7;

    /** Of so many tangents in integers, the one nearest to a right angle is taken. */
    private static final int TRIES = 32;

    private static final int LINES = 1;
    private static final int TRIANGLES = 4;
    private static final List<Integer> OTHER_MODES = List.of(0, LINES, 2, 3, 5, 6);

    /** The choice by which targets displace each attribute beside the position. */
    private static final List<Map.Entry<String, String>> DISPLACED = List.of(
            Map.entry("NORMAL", "morphed-normals"),
            Map.entry("TANGENT", "morphed-tangents"),
            Map.entry("TEXCOORD_0", "morphed-texture-coordinates"),
            Map.entry("COLOR_0", "morphed-colours"));

    private final Draft draft;
    private final Dice dice;
    private final ValueMaker values;
    private final Columns columns;

    /** Most primitives of a model have the same, so that they can share accessors. */
    private final int usualCount;

    PrimitiveMaker(Draft draft, Columns columns) {
        this.draft = draft;
        this.dice = draft.dice();
        this.values = draft.values();
        this.columns = columns;
        usualCount = dice.isOn("indexed-primitives") ? dice.from(3, 5) : 3;
    }

    /**
     * @param joints the places in a skin that its vertices may name; none for a rigid mesh
     * @param size how far its vertices reach
     */
    ObjectNode make(int targets, List<Integer> joints, double size) {
        int drawn = dice.odds(0.8) ? usualCount : 6;
        int count = targets <= MOST_MORPHED && dice.has("many-vertices", 0.5) ? dice.large(FEW_VERTICES) : drawn;
        ObjectNode primitive = Json.object();
        Map<String, Integer> attributes = attributes(count, size);
        if (!joints.isEmpty()) {
            attributes.putAll(new InfluenceMaker(draft).make(count, joints));
        }
        ObjectNode listed = primitive.putObject("attributes");
        dice.ordered("attribute-order", attributes.keySet()).forEach(name -> listed.put(name, attributes.get(name)));
        int mode = dice.has("other-topology", 0.4) ? dice.pick(OTHER_MODES) : TRIANGLES;
        if (mode != TRIANGLES || dice.coin()) {
            primitive.put("mode", mode);
        }
        int together = mode == TRIANGLES ? 3 : mode == LINES ? 2 : 1;
        if (count > drawn || drawn % together != 0 || dice.has("indexed-primitives")) {
            primitive.put("indices", indices(drawn, count, together));
        }
        for (int target = 0; target < targets; target++) {
            primitive.withArray("targets").add(target(attributes, count, size, Math.max(1, MOST_MORPHED / targets)));
        }
        return primitive;
    }

    private Map<String, Integer> attributes(int count, double size) {
        Map<String, Integer> attributes = new LinkedHashMap<>();
        attributes.put(
                "POSITION",
                columns.add(
                        List.of("POSITION", size),
                        count,
                        ofPositions(size),
                        (encoding, vertex) -> point(encoding, size)));
        if (!dice.has("no-normals", 0.6)) {
            int normals = columns.add("NORMAL", count, quantized(), (encoding, vertex) -> unit(encoding));
            attributes.put("NORMAL", normals);
            if (dice.has("tangents") || dice.has("morphed-tangents") || dice.has("negative-tangent-w")) {
                double sign = dice.has("negative-tangent-w") ? -1 : 1;
                List<double[]> rows =
                        draft.file().accessor(IntNode.valueOf(normals)).rows();
                attributes.put(
                        "TANGENT",
                        columns.add(
                                List.of("TANGENT", sign, normals),
                                count,
                                quantized(),
                                (encoding, vertex) ->
                                        Turns.row(across(rows.get(vertex), encoding), new double[] {sign})));
            }
        }
        if (dice.has("texture-coordinates") || dice.has("morphed-texture-coordinates")) {
            attributes.put("TEXCOORD_0", factors("TEXCOORD_0", count, 2));
        }
        if (dice.has("vertex-colours") || dice.has("morphed-colours")) {
            attributes.put("COLOR_0", factors("COLOR_0", count, dice.from(3, 4)));
        }
        return attributes;
    }

    private int factors(String name, int count, int width) {
        return columns.add(
                List.of(name, width),
                count,
                Encoding.chosen(dice, "normalised-integer", Encoding.UNSIGNED),
                (encoding, vertex) -> values.ordinary(Kind.FACTOR, width));
    }

    private Encoding quantized() {
        return Encoding.chosen(dice, "mesh-quantization", Encoding.SIGNED);
    }

    private Encoding ofPositions(double size) {
        if (size != 1) {
            return Encoding.FLOATS;
        }
        return dice.has("plain-integer", 0.5) ? new Encoding(dice.pick(Encoding.SIGNED), false, false) : quantized();
    }

    private double[] point(Encoding encoding, double size) {
        boolean whole = encoding.type() != Data.Component.FLOAT && !encoding.normalized();
        return ValueMaker.times(3, () -> values.signed(0.1, 1) * (whole ? 12 : size));
    }

    private double[] unit(Encoding encoding) {
        return dice.has("least-integer", 0.2)
                ? values.axis()
                : Stream.generate(values::direction)
                        .filter(encoding::keepsUnit)
                        .findFirst()
                        .orElseThrow();
    }

    /** A unit vector at right angles to a normal, since an engine may straighten one that is not. */
    private double[] across(double[] normal, Encoding encoding) {
        Vector3d unit = new Vector3d(normal).normalize();
        return Stream.generate(
                        () -> new Vector3d(values.direction()).cross(unit).normalize())
                .map(each -> new double[] {each.x, each.y, each.z})
                .filter(encoding::keepsUnit)
                .limit(encoding.normalized() ? TRIES : 1)
                .min(Comparator.comparingDouble(each -> Math.abs(unit.dot(new Vector3d(encoding.meant(each))))))
                .orElseThrow();
    }

    /** Each of the first and the last vertices is drawn, and no triangle has one twice. */
    private int indices(int drawn, int count, int together) {
        List<Integer> order = dice.shuffled(IntStream.range(0, drawn)
                .map(place -> place == 0 ? 0 : count - place)
                .boxed()
                .toList());
        int length = (drawn + together - 1) / together * together;
        Data.Component type = count > 0xFFFF
                ? Data.Component.UNSIGNED_INT
                : !dice.has("index-type")
                        ? Data.Component.UNSIGNED_SHORT
                        : count <= 0xFF && dice.coin() ? Data.Component.UNSIGNED_BYTE : Data.Component.UNSIGNED_INT;
        return draft.file()
                .add(Data.of(
                                1,
                                IntStream.range(0, length)
                                        .mapToDouble(place -> order.get(place % drawn))
                                        .toArray())
                        .as(type));
    }

    private ObjectNode target(Map<String, Integer> attributes, int count, double size, int mostAttributes) {
        List<String> displaced = DISPLACED.stream()
                .filter(each -> attributes.containsKey(each.getKey()) && dice.has(each.getValue()))
                .map(Map.Entry::getKey)
                .filter(name -> !name.equals("NORMAL") || !dice.has("morph-target-without-normal", 0.5))
                .collect(Collectors.toCollection(ArrayList::new));
        boolean withoutPosition = dice.has("morph-target-without-position", 0.4);
        if (withoutPosition && displaced.isEmpty() && attributes.containsKey("NORMAL")) {
            displaced.add("NORMAL");
        }
        ObjectNode target = Json.object();
        if (!withoutPosition || displaced.isEmpty()) {
            target.put("POSITION", displacements(count, size));
        }
        for (String name : dice.shuffled(displaced).stream()
                .limit(mostAttributes - target.size())
                .toList()) {
            int width = Math.min(
                    name.equals("TANGENT") ? 3 : 4,
                    draft.file()
                            .accessor(IntNode.valueOf(attributes.getOrDefault(name, 0)))
                            .width());
            target.put(
                    name,
                    columns.add(
                            List.of("change", name, width),
                            count,
                            width == 3 && !name.equals("COLOR_0") ? quantized() : Encoding.FLOATS,
                            (encoding, vertex) -> ValueMaker.times(width, () -> values.signed(0.03, 0.15))));
        }
        return target;
    }

    private int displacements(int count, double size) {
        String shape = dice.coin()
                ? ""
                : dice.oneOf("zero-morph-target", "tiny-morph-displacements", "component-of-0", "equal-components");
        int moved = dice.coin() ? 0 : count - 1;
        double[] rigid = point(Encoding.FLOATS, size);
        return columns.add(
                List.of("displacement", size),
                count,
                shape.isEmpty() ? ofPositions(size) : Encoding.FLOATS,
                (encoding, vertex) -> switch (shape) {
                    case "zero-morph-target" -> new double[3];
                    case "tiny-morph-displacements" -> point(Encoding.FLOATS, ValueMaker.TINY);
                    case "component-of-0" ->
                        vertex == moved ? ValueMaker.with(new double[3], dice.below(3), rigid[0]) : new double[3];
                    case "equal-components" -> rigid;
                    default -> point(encoding, size);
                });
    }
}
