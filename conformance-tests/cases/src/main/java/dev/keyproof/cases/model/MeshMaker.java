package dev.keyproof.cases.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.cases.choice.Dice;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.io.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts meshes on nodes, with their skins, morph weights and instances. */
final class MeshMaker {
    private static final int FEW = 32;
    private static final int FEW_TARGETS = 4;

    /** A mesh in these units hangs from a node that scales them away. */
    static final double SMALL_UNITS = 1024;

    private record Made(int index, int targets, Optional<SkinMaker.Made> skin, double size) {}

    private final Draft draft;
    private final Dice dice;
    private final Columns columns;
    private final PrimitiveMaker primitives;
    private final SkinMaker skins;
    private final List<Made> made = new ArrayList<>();

    private MeshMaker(Draft draft) {
        this.draft = draft;
        this.dice = draft.dice();
        this.columns = new Columns(draft);
        this.primitives = new PrimitiveMaker(draft, columns);
        this.skins = new SkinMaker(draft, columns);
    }

    static void addTo(Draft draft) {
        MeshMaker maker = new MeshMaker(draft);
        for (int count = draft.dice().from(2, 4); count > 0; count--) {
            maker.addOne();
        }
    }

    private void addOne() {
        boolean again = !made.isEmpty() && dice.has("shared-mesh", 0.6);
        Made mesh = again
                ? dice.pick(made)
                : !made.isEmpty() && dice.has("shared-accessor", 0.3) ? twinOf(dice.pick(made)) : fresh();
        made.add(mesh);
        // A skin's joints must be in every scene that its node is in.
        List<Draft.Node> free = (mesh.skin().isPresent() ? draft.shown() : draft.nodes())
                .stream().filter(node -> !draft.json(node).has("mesh")).toList();
        if (free.isEmpty()) {
            return;
        }
        ObjectNode node = draft.json(draft.pickFor(
                free,
                List.of(
                        Map.entry("mesh-on-joint", draft::isJoint),
                        Map.entry("mesh-on-parent", each -> draft.json(each).has("children")))));
        node.put("mesh", mesh.index());
        if (mesh.size() != 1 && !node.has("matrix")) {
            node.set("scale", Json.numbers(1 / mesh.size(), 1 / mesh.size(), 1 / mesh.size()));
        }
        if (mesh.targets() > 0 && dice.has("node-weights")) {
            node.set("weights", Json.numbers(draft.values().any(Kind.WEIGHTS, mesh.targets())));
        }
        if (mesh.skin().isPresent() && !dice.has("influences-without-skin", 0.3)) {
            node.put(
                    "skin", (again ? skins.like(mesh.skin().get()) : mesh.skin().get()).index());
        } else if (dice.has("gpu-instancing", 0.4) || dice.has("many-instances", 0.5)) {
            addInstances(node.withObject(ModelSpecimen.INSTANCING + "/attributes"));
        }
    }

    private Made fresh() {
        int targets = targetCount();
        Optional<SkinMaker.Made> skin = dice.odds(0.2) || dice.has("skins", 0.7) || dice.has("many-joints")
                ? Optional.of(skins.any())
                : Optional.empty();
        double size = skin.isEmpty() && dice.has("extreme-scale", 0.7) ? SMALL_UNITS : 1;
        ObjectNode mesh = draft.names().named("Mesh");
        ArrayNode parts = mesh.putArray("primitives");
        for (int count = dice.has("several-primitives", 0.7) ? dice.from(2, 3) : 1; count > 0; count--) {
            parts.add(primitives.make(targets, skin.map(SkinMaker.Made::usable).orElse(List.of()), size));
        }
        if (targets <= FEW && dice.has("many-primitives", 0.5)) {
            JsonNode spare =
                    primitives.make(targets, skin.map(SkinMaker.Made::usable).orElse(List.of()), size);
            IntStream.range(parts.size(), draft.copiesOf(spare.at("/attributes/POSITION"), FEW))
                    .forEach(unused -> parts.insert(1, spare.deepCopy()));
        }
        if (targets > 0) {
            draft.names().nameTargets(mesh, targets);
            weigh(mesh, targets);
        }
        return new Made(draft.file().add("meshes", mesh), targets, skin, size);
    }

    private int targetCount() {
        if (dice.has("eight-morphed-attributes", 0.5)) {
            return Math.min(Draft.MOST_PARTS, Math.max(8, dice.large(FEW_TARGETS)));
        }
        if (!dice.odds(0.3) && !dice.has("morph-targets")) {
            return 0;
        }
        return switch (dice.oneOf("single-morph-target", "many-morph-targets")) {
            case "single-morph-target" -> 1;
            case "many-morph-targets" -> dice.coin() ? 3 : dice.from(4, 7);
            default -> 2;
        };
    }

    private void weigh(ObjectNode mesh, int targets) {
        mesh.remove("weights");
        if (!dice.has("no-default-weights", 0.6)) {
            mesh.set(
                    "weights",
                    Json.numbers(
                            dice.has("default-weights")
                                    ? draft.values().any(Kind.WEIGHTS, targets)
                                    : new double[targets]));
        }
    }

    /** The same accessors, but for one member of the first primitive, or the default weights. */
    private Made twinOf(Made other) {
        ObjectNode mesh = draft.json().path("meshes").get(other.index()).deepCopy();
        ObjectNode first = (ObjectNode) mesh.at("/primitives/0");
        if (other.targets() > 0 && dice.coin()) {
            weigh(mesh, other.targets());
        } else if (other.targets() > 1) {
            first.withArray("targets").add(first.withArray("targets").remove(0));
        } else if (other.skin().isPresent()) {
            int count = draft.file().accessor(first.at("/attributes/POSITION")).count();
            first.path("attributes")
                    .properties()
                    .removeIf(attribute -> attribute.getKey().matches("(JOINTS|WEIGHTS)_.*"));
            new InfluenceMaker(draft)
                    .make(count, other.skin().get().usable())
                    .forEach(first.withObject("/attributes")::put);
        }
        return new Made(draft.file().add("meshes", mesh), other.targets(), other.skin(), other.size());
    }

    private void addInstances(ObjectNode attributes) {
        int count = dice.has("many-instances") ? dice.large(FEW) : dice.from(1, 3);
        boolean unmoved = dice.has("instance-without-translation", 0.6);
        boolean scaled = dice.has("instance-scale");
        if (!unmoved) {
            attributes.put(
                    "TRANSLATION",
                    columns.add(
                            "moves",
                            count,
                            Encoding.FLOATS,
                            (encoding, each) -> draft.values().any(Kind.TRANSLATION, 3)));
        }
        if (dice.has("instance-rotation") || (unmoved && !scaled)) {
            attributes.put(
                    "ROTATION",
                    columns.add(
                            "turns",
                            count,
                            Encoding.chosen(dice, "normalised-integer", Encoding.SIGNED),
                            (encoding, each) -> Stream.generate(
                                            () -> draft.values().any(Kind.ROTATION, 4))
                                    .filter(encoding::keepsUnit)
                                    .findFirst()
                                    .orElseThrow()));
        }
        if (scaled) {
            attributes.put(
                    "SCALE",
                    columns.add(
                            "sizes",
                            count,
                            Encoding.FLOATS,
                            (encoding, each) -> draft.values().ordinary(Kind.SCALE, 3)));
        }
    }
}
