package dev.keyproof.generator.gltf;

import static dev.keyproof.document.ClipBuilder.Mode.LINEAR;
import static dev.keyproof.document.Data.Component.UNSIGNED_BYTE;
import static dev.keyproof.document.Data.Component.UNSIGNED_INT;
import static dev.keyproof.document.Data.Component.UNSIGNED_SHORT;
import static dev.keyproof.generator.gltf.Models.TRIANGLE;
import static dev.keyproof.generator.gltf.Models.alongX;
import static dev.keyproof.generator.gltf.Models.morphing;
import static dev.keyproof.generator.gltf.Models.numbers;
import static dev.keyproof.generator.gltf.Models.oneChannel;
import static dev.keyproof.generator.gltf.Models.times;
import static dev.keyproof.scene.NodeProperty.ROTATION;
import static dev.keyproof.scene.NodeProperty.TRANSLATION;
import static dev.keyproof.scene.NodeProperty.WEIGHTS;
import static dev.keyproof.suite.cases.Level.RECOMMENDED;

import dev.keyproof.document.ClipBuilder;
import dev.keyproof.document.Data;
import dev.keyproof.document.MeshBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.document.Turns;
import dev.keyproof.oracle.golden.Probe;
import dev.keyproof.suite.cases.Input;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Both sides of the counts at which engines run out of slots or of bits. The inputs below large/ are kept compressed. */
final class SizeCases {
    private static final String SOURCE = GltfSheet.SPEC + "Accessors";
    private static final int PAST_16_BITS = 66_000;
    private static final double[] POSED = times(1);

    private SizeCases() {}

    static void declare(GltfSheet s) {
        withinEveryLimit(s);
        targets(s);
        joints(s);
        vertices(s);
        keys(s);
        nodes(s);
        parts(s);
    }

    private static Input glb(GltfSheet s, String name, ModelBuilder model) {
        return s.catalog.fixture(name + ".glb", Models.visible(model).toGlb());
    }

    private static void withinEveryLimit(GltfSheet s) {
        s.resume("byte-layout");
        ModelBuilder far = new ModelBuilder();
        far.clip("Clip")
                .add(
                        far.node("Node"),
                        TRANSLATION,
                        LINEAR,
                        Data.of(1, 0, 1).offset(PAST_16_BITS),
                        Data.of(3, alongX(0, 4)));
        s.add(
                "large/offsets-past-65535",
                "An accessor's offset and a view's each need more than 16 bits.",
                glb(s, "large/offsets-past-65535", far),
                times(0.25),
                Probe.ANIMATED);
        ModelBuilder wide = new ModelBuilder();
        wide.node("Node").showing(wide.mesh().primitive(Data.of(3, TRIANGLE).strided(252)));
        s.add(
                "layout/stride-252",
                "The largest stride, which a signed byte cannot hold.",
                wide,
                times(0),
                Probe.POSITIONS);

        s.resume("sparse");
        s.add(
                "large/sparse-index-200-as-byte",
                "A sparse index above 127 in an unsigned byte.",
                oneChannel(
                        TRANSLATION,
                        LINEAR,
                        Data.of(1, numbers(202, key -> key)),
                        Data.of(3, new double[3 * 202]).replacing(200, 4, 0, 0).sparseStorage(UNSIGNED_BYTE, 0)),
                times(72, 199.5, 200));

        s.resume("bind-by-index");
        ModelBuilder named = new ModelBuilder();
        String start = "Armature_".repeat(30);
        named.node(start + "Left");
        named.clip(start + "Left").linear(named.node(start + "Right"), TRANSLATION, times(0, 1), alongX(0, -4));
        named.clip(start + "Right").linear(named.node(start + "Third"), TRANSLATION, times(0, 1), alongX(0, 4));
        s.add(
                "binding/long-names",
                "The names of nodes and of clips differ only after 270 letters.",
                named,
                times(0.25),
                Probe.LOCAL);
    }

    private static ModelBuilder weighted(int targets, IntToDoubleFunction weight) {
        ModelBuilder model = new ModelBuilder();
        model.clip("Clip")
                .reaching(morphing(model, "Node", targets), WEIGHTS, new double[targets], numbers(targets, weight));
        return model;
    }

    private static void targets(GltfSheet s) {
        s.resume("many-targets");
        for (int count : new int[] {16, 32, 33, 64, 65, 256}) {
            Input input = s.fixture("large/" + count + "-targets", weighted(count, target -> (target % 3 + 1) / 16.0));
            s.add(
                    "large/" + count + "-targets",
                    "All of " + count + " targets are in use.",
                    input,
                    POSED,
                    Probe.POSITIONS);
            if (count % 2 == 1) {
                s.add(
                        "large/" + count + "-weights",
                        "The weights of " + count + " targets.",
                        input,
                        times(0.5),
                        Probe.ANIMATED);
            }
        }
        s.add(
                "large/last-of-33-targets",
                "Only the 33rd target is in use, which an engine that applies the heaviest few can show.",
                weighted(33, target -> target == 32 ? 1 : 0),
                POSED,
                Probe.POSITIONS);
    }

    private static void joints(GltfSheet s) {
        s.resume("many-joints");
        for (int count : new int[] {256, 257, 1025}) {
            ModelBuilder model = new ModelBuilder();
            NodeBuilder root = model.node("Root");
            List<NodeBuilder> joints = Stream.concat(
                            Stream.of(root),
                            IntStream.range(1, count)
                                    .mapToObj(joint -> model.node("J" + joint).below(root)))
                    .toList();
            model.clip("Clip")
                    .reaching(joints.get(count - 1), TRANSLATION, alongX(0), alongX(4))
                    .reaching(joints.get(count - 2), TRANSLATION, alongX(0), alongX(-2));
            model.node("Skinned")
                    .showing(model.mesh().flat(TRIANGLE).boundTo(0, count - 2, count - 1))
                    .skinnedBy(model.skinAtOrigin(joints));
            s.addSkinned("large/" + count + "-joints", "The last two of " + count + " joints move.", model, POSED);
        }

        s.resume("many-influences");
        for (int count : new int[] {5, 9}) {
            ModelBuilder model = new ModelBuilder();
            NodeBuilder root = model.node("Root");
            List<NodeBuilder> joints = IntStream.range(0, count)
                    .mapToObj(joint -> model.node("J" + joint).below(root).at(joint, joint * joint, 0))
                    .toList();
            double[] shares = numbers(
                    2 * count,
                    place -> place % 2 == 0 ? Math.floorDiv(place, 2) : place == 1 ? 1 - (count - 1) / 16.0 : 1 / 16.0);
            model.node("Skinned")
                    .showing(model.mesh().flat(TRIANGLE).influences(shares, shares, shares))
                    .skinnedBy(model.skinAtOrigin(joints));
            s.add(
                    "skin/" + count + "-influences",
                    "The last set of influences has one in use.",
                    model,
                    times(0),
                    Probe.POSITIONS);
        }
    }

    /** The vertices that are drawn: three triangles round 2^8, 2^15 and 2^16 as far as there are any, the first and the last. */
    private static int[] drawn(int count) {
        return IntStream.of(1, 255, 32_767, 65_535, count - 2)
                .filter(middle -> middle < count - 1)
                .flatMap(middle -> IntStream.of(middle - 1, middle, middle + 1))
                .toArray();
    }

    /** An attribute that is 0 but at the vertices that are drawn, where it is given by each one's place among them. */
    private static Data atDrawn(int count, int width, IntFunction<double[]> valueAt) {
        double[] numbers = new double[width * count];
        int[] drawn = drawn(count);
        IntStream.range(0, drawn.length)
                .forEach(place -> System.arraycopy(valueAt.apply(place), 0, numbers, width * drawn[place], width));
        return Data.of(width, numbers);
    }

    private static MeshBuilder scattered(ModelBuilder model, int count) {
        return model.mesh()
                .primitive(atDrawn(count, 3, place -> new double[] {place + 1, place % 3, place % 2}))
                .indices(Data.of(1, Arrays.stream(drawn(count)).asDoubleStream().toArray())
                        .as(count <= 65_535 ? UNSIGNED_SHORT : UNSIGNED_INT));
    }

    private static void vertices(GltfSheet s) {
        s.rule(
                "many-vertices",
                RECOMMENDED,
                "A primitive may have more vertices than 15 or 16 bits can number.",
                SOURCE,
                "Keep vertex numbers in 32 bits, in skin data and sparse indices too.");
        for (int count : new int[] {65_535, PAST_16_BITS}) {
            ModelBuilder model = new ModelBuilder();
            SkinCases.twoJoints(
                    model,
                    scattered(model, count)
                            .attribute("NORMAL", Models.normals(count))
                            .influences(
                                    atDrawn(count, 4, place -> new double[] {1, 0, 0, 0})
                                            .as(UNSIGNED_BYTE),
                                    Data.of(4, numbers(4 * count, slot -> slot % 4 == 0 ? 255 : 0))
                                            .normalized(UNSIGNED_BYTE)));
            String name = "large/" + count + "-vertices-skinned";
            s.add(
                    name,
                    "Of " + count + " vertices, a few near each limit are drawn.",
                    glb(s, name, model),
                    POSED,
                    Probe.POSITIONS);
        }
        ModelBuilder model = new ModelBuilder();
        Data sparse = Data.zeros(3, PAST_16_BITS)
                .sparseStorage(UNSIGNED_INT, 0)
                .replacing(32_768, 0, 4, 0)
                .replacing(65_536, 0, 8, 0)
                .replacing(PAST_16_BITS - 1, 0, 12, 0);
        Data shorts = Data.zeros(3, PAST_16_BITS).replacing(32_768, 4, 0, 0).replacing(65_535, 8, 0, 0);
        model.node("Node")
                .showing(scattered(model, PAST_16_BITS)
                        .target(sparse, null)
                        .target(shorts, null)
                        .weights(0.25, 0.25));
        s.add(
                "large/66000-vertices-morphed-sparsely",
                "Two sparse targets move vertices near each limit.",
                glb(s, "large/66000-vertices-morphed-sparsely", model),
                times(0),
                Probe.POSITIONS);
        ModelBuilder dense = new ModelBuilder();
        dense.node("Node")
                .showing(scattered(dense, PAST_16_BITS)
                        .target(atDrawn(PAST_16_BITS, 3, place -> new double[] {0, 0, place + 1}), null)
                        .weights(0.5));
        s.add(
                "large/66000-vertices-morphed",
                "A dense target moves vertices near each limit.",
                glb(s, "large/66000-vertices-morphed", dense),
                times(0),
                Probe.POSITIONS);
    }

    private static void keys(GltfSheet s) {
        s.rule(
                "many-keys",
                RECOMMENDED,
                "A channel may have thousands of keys, and more than 16 bits can number.",
                SOURCE,
                "Keep key numbers in 32 bits, and let a search take as many steps as it needs.");
        s.add(
                "order/300-keys",
                "More keys than a byte can count; x is the key's number mod 7.",
                oneChannel(TRANSLATION, LINEAR, numbers(300, key -> key / 8.0), alongX(numbers(300, key -> key % 7))),
                times(0.0625, 37.3125, 15.9375, 32.0625, 31.9375));
        for (int count : new int[] {1024, 4098, PAST_16_BITS}) {
            ModelBuilder model = oneChannel(
                    TRANSLATION,
                    LINEAR,
                    numbers(count, key -> key / 32.0),
                    alongX(numbers(count, key -> key % 7 / 8.0)));
            double[] when = IntStream.of(count - 2, 255, 1022, 1024, 4096, 32_767, 65_535, 65_536, 3)
                    .filter(key -> key < count - 1)
                    .distinct()
                    .mapToDouble(key -> (key + 0.5) / 32)
                    .toArray();
            s.add(
                    "large/" + count + "-keys",
                    "Of " + count + " keys, the last segment is sampled first, and then those near each limit.",
                    glb(s, "large/" + count + "-keys", model),
                    when,
                    Probe.ANIMATED);
        }
    }

    private static void nodes(GltfSheet s) {
        s.rule(
                "many-nodes",
                RECOMMENDED,
                "A file may have over a thousand nodes, hundreds of channels in a clip, and a hierarchy hundreds deep.",
                GltfSheet.SPEC + "Transformations",
                "Look for a fixed array or stack, or an index in a byte.");
        ModelBuilder channels = new ModelBuilder();
        ClipBuilder clip = channels.clip("Clip");
        NodeBuilder root = channels.node("Root").showing(channels.mesh().flat(TRIANGLE));
        IntStream.rangeClosed(1, 300)
                .forEach(node ->
                        clip.linear(channels.node("N" + node).below(root), TRANSLATION, times(0, 1), alongX(0, node)));
        s.add("large/300-channels", "Each of 300 nodes has a channel and a sampler.", channels, times(0.25));
        ModelBuilder wide = new ModelBuilder();
        NodeBuilder parent = wide.node("Parent").showing(wide.mesh().flat(TRIANGLE));
        List<NodeBuilder> children = IntStream.range(1, 1100)
                .mapToObj(node -> wide.node("N" + node).below(parent))
                .toList();
        wide.clip("Clip")
                .linear(parent, TRANSLATION, times(0, 1), alongX(0, 4))
                .linear(children.get(children.size() - 1), TRANSLATION, times(0, 1), 0, 0, 0, 0, 8, 0);
        s.add("large/1100-nodes", "A parent and the last of its 1,099 children move.", wide, times(0.25), Probe.WORLD);
        ModelBuilder chain = new ModelBuilder();
        ClipBuilder curl = chain.clip("Curl");
        NodeBuilder curled = chain.node("Link0");
        curl.linear(curled, ROTATION, times(0, 1), Turns.row(Turns.z(0), Turns.z(5)));
        for (int depth = 1; depth < 70; depth++) {
            curled = chain.node("Link" + depth).below(curled).at(0.25, 0, 0);
            curl.channel(curled, ROTATION, 0);
        }
        s.add(
                "hierarchy/70-deep",
                "A chain of 70 nodes curls by 5 degrees at each.",
                chain,
                times(0.5, 0.75),
                Probe.WORLD);
        ModelBuilder deep = new ModelBuilder();
        NodeBuilder link = deep.node("N0");
        deep.clip("Clip").linear(link, TRANSLATION, times(0, 1), alongX(0, 4));
        for (int depth = 1; depth < 300; depth++) {
            link = deep.node("N" + depth).below(link).at(0, 1 / 16.0, 0);
        }
        s.add("large/300-deep", "The root of a chain of 300 moves.", deep, times(0.25), Probe.WORLD);
    }

    private static void parts(GltfSheet s) {
        s.rule(
                "many-parts",
                RECOMMENDED,
                "A file may have hundreds of clips, instances and sparse values, and dozens of skins, buffers, and primitives in a mesh.",
                GltfSheet.SPEC + "Geometry",
                "Look for a fixed array, a mask of 32 bits, or an index in a byte.");
        ModelBuilder clips = new ModelBuilder();
        NodeBuilder node = clips.node("Node");
        IntStream.rangeClosed(1, 260)
                .forEach(clip -> clips.clip("Clip" + clip).linear(node, TRANSLATION, times(0, 1), alongX(0, clip)));
        s.add("large/260-clips", "The last of 260 animations.", clips, times(0.25));
        ModelBuilder primitives = new ModelBuilder();
        MeshBuilder mesh = primitives.mesh().weights(0, 0);
        IntStream.rangeClosed(1, 33)
                .forEach(part -> mesh.flat(TRIANGLE).target(alongX(part, 1, 2)).target(TRIANGLE));
        primitives
                .clip("Clip")
                .reaching(primitives.node("Node").showing(mesh), WEIGHTS, new double[2], new double[] {1, 0.5});
        s.add(
                "large/33-primitives",
                "One weights channel morphs all 33 primitives of a mesh.",
                primitives,
                POSED,
                Probe.POSITIONS);
        ModelBuilder skins = new ModelBuilder();
        ClipBuilder clip = skins.clip("Clip");
        for (int skin = 1; skin <= 33; skin++) {
            skins.file().startBuffer();
            NodeBuilder joint = skins.node("Joint" + skin);
            clip.reaching(joint, TRANSLATION, alongX(0), alongX(skin));
            skins.node("Skinned" + skin)
                    .showing(skins.mesh().flat(TRIANGLE).boundTo(0, 0, 0))
                    .skinnedBy(skins.skinAtOrigin(List.of(joint)));
        }
        s.addSkinned("large/33-skins", "Each of 33 skins has a mesh, a joint and a buffer of its own.", skins, POSED);
        Data many = Data.of(3, new double[3 * 301]);
        IntStream.range(0, 300).forEach(key -> many.replacing(key, key % 7 + 1, 0, 0));
        s.add(
                "large/300-sparse-values",
                "More replacements than a byte counts.",
                oneChannel(TRANSLATION, LINEAR, Data.of(1, numbers(301, key -> key)), many),
                times(31, 64, 255, 256, 299));
    }
}
