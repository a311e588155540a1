package dev.keyproof.features.specimen;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.curve.VecArray;
import dev.keyproof.document.Accessor;
import dev.keyproof.document.ClipBuilder;
import dev.keyproof.document.Data;
import dev.keyproof.document.GltfFile;
import dev.keyproof.document.Turns;
import dev.keyproof.io.Json;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Track;
import dev.keyproof.suite.request.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One channel of an animation, with its sampler. */
public record Channel(GltfFile file, ObjectNode animation, ObjectNode json) {

    private static final Pattern NODE_POINTER = Pattern.compile("/nodes/(\\d{1,9})/(.+)");

    /** Adds a LINEAR channel that holds one value at each of the times. */
    public static void addConstant(
            GltfFile file, ObjectNode animation, int node, NodeProperty property, double[] times, double[] value) {
        int width = property == NodeProperty.WEIGHTS ? 1 : value.length;
        int sampler = animation
                        .withArray("samplers")
                        .add(Json.object()
                                .put("input", file.add(Data.of(1, times)))
                                .put(
                                        "output",
                                        file.add(Data.of(
                                                width,
                                                Turns.row(Collections.nCopies(times.length, value)
                                                        .toArray(double[][]::new)))))
                                .put("interpolation", "LINEAR"))
                        .size()
                - 1;
        animation
                .withArray("channels")
                .addObject()
                .put("sampler", sampler)
                .putObject("target")
                .put("node", node)
                .put("path", property.toString());
    }

    private JsonNode pointerExtension() {
        return json.path("target").path("extensions").path("KHR_animation_pointer");
    }

    public boolean isPointer() {
        return pointerExtension().isObject();
    }

    /** Empty for a core channel. */
    public String pointer() {
        return pointerExtension().path("pointer").asText();
    }

    /** The morph target, if the channel drives one weight alone. */
    public OptionalInt singleWeight() {
        return isPointer() && path().matches("weights/\\d{1,9}")
                ? OptionalInt.of(Integer.parseInt(path().substring("weights/".length())))
                : OptionalInt.empty();
    }

    /** Whether it drives all of a node's morph weights, or one. */
    public boolean drivesMorphing() {
        return drives(NodeProperty.WEIGHTS) || singleWeight().isPresent();
    }

    /** What it drives, as a pointer. */
    public String subject() {
        return isPointer() ? pointer() : "/nodes/" + node() + "/" + path();
    }

    public boolean drivesVisibility() {
        return path().equals("extensions/KHR_node_visibility/visible");
    }

    private Optional<MatchResult> inNode() {
        return Optional.of(NODE_POINTER.matcher(pointer()))
                .filter(Matcher::matches)
                .map(Matcher::toMatchResult);
    }

    /** -1 if it drives nothing of a node. */
    public int node() {
        return isPointer()
                ? inNode().map(parts -> Integer.parseInt(parts.group(1))).orElse(-1)
                : json.path("target").path("node").asInt(-1);
    }

    private String path() {
        return isPointer()
                ? inNode().map(parts -> parts.group(2)).orElse("")
                : json.path("target").path("path").asText();
    }

    /** Whether it drives a whole {@link NodeProperty}. */
    public boolean drivesNode() {
        return node() >= 0 && NodeProperty.named(path()).isPresent();
    }

    public boolean drives(NodeProperty property) {
        return node() >= 0 && path().equals(property.toString());
    }

    /** Only for a channel that {@link #drivesNode}. */
    public NodeProperty property() {
        return NodeProperty.named(path()).orElseThrow();
    }

    public void aimAt(int node) {
        if (isPointer()) {
            ((ObjectNode) pointerExtension()).put("pointer", "/nodes/" + node + "/" + path());
        } else {
            json.withObject("/target").put("node", node);
        }
    }

    /** Makes a pointer to a node a core channel. */
    public void aimDirectly() {
        json.set("target", Json.object().put("node", node()).put("path", path()));
    }

    @SuppressWarnings("ReferenceEquality")
    public void remove() {
        Json.removeIf(animation.withArray("channels"), channel -> channel == json);
    }

    public ObjectNode sampler() {
        return (ObjectNode) animation.path("samplers").get(samplerIndex());
    }

    /** The channels of this animation whose samplers other channels use too. */
    public static Stream<Channel> sharingSamplers(List<Channel> ofOneAnimation) {
        Map<Integer, Long> users =
                ofOneAnimation.stream().collect(Collectors.groupingBy(Channel::samplerIndex, Collectors.counting()));
        return ofOneAnimation.stream().filter(channel -> users.getOrDefault(channel.samplerIndex(), 0L) > 1);
    }

    private int samplerIndex() {
        return json.path("sampler").asInt();
    }

    private boolean sharesSampler() {
        int own = samplerIndex();
        int users = 0;
        for (JsonNode other : animation.path("channels")) {
            users += other.path("sampler").asInt() == own ? 1 : 0;
        }
        return users > 1;
    }

    /** The sampler, after a copy has been made if other channels use it too. */
    public ObjectNode ownSampler() {
        if (sharesSampler()) {
            json.put(
                    "sampler",
                    animation.withArray("samplers").add(sampler().deepCopy()).size() - 1);
        }
        return sampler();
    }

    public ClipBuilder.Mode mode() {
        return ClipBuilder.Mode.valueOf(sampler().path("interpolation").asText("LINEAR"));
    }

    public boolean isCubic() {
        return mode() == ClipBuilder.Mode.CUBICSPLINE;
    }

    public double[] times() {
        return file.accessor(sampler().path("input")).values();
    }

    public double end() {
        return Arrays.stream(times()).max().orElseThrow();
    }

    public List<Key> keys() {
        double[] times = times();
        double[] output = file.accessor(sampler().path("output")).values();
        boolean cubic = isCubic();
        List<double[]> rows = Accessor.rows(output, output.length / times.length / (cubic ? 3 : 1));
        return IntStream.range(0, times.length)
                .mapToObj(key -> cubic
                        ? new Key(times[key], rows.get(3 * key), rows.get(3 * key + 1), rows.get(3 * key + 2))
                        : Key.of(times[key], rows.get(key)))
                .toList();
    }

    /** Replaces the keys. An accessor whose numbers do not change stays as it is. */
    public void setKeys(ClipBuilder.Mode mode, List<Key> keys) {
        ObjectNode sampler = ownSampler();
        if (mode != mode()) {
            sampler.put("interpolation", mode.name());
        }
        store(sampler, "input", keys.stream().mapToDouble(Key::time).toArray());
        store(
                sampler,
                "output",
                keys.stream()
                        .flatMap(
                                key -> isCubic() ? Stream.of(key.in(), key.value(), key.out()) : Stream.of(key.value()))
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
    }

    public void setKeys(List<Key> keys) {
        setKeys(mode(), keys);
    }

    public void changeKeys(UnaryOperator<Key> change) {
        setKeys(keys().stream().map(change).toList());
    }

    public void changeValues(UnaryOperator<double[]> change) {
        changeKeys(key -> key.with(change.apply(key.value())));
    }

    private void store(ObjectNode sampler, String member, double[] numbers) {
        Accessor old = file.accessor(sampler.path(member));
        if (!Arrays.equals(old.values(), numbers)) {
            sampler.put(member, old.withValues(numbers));
        }
    }

    /** Adds a key after the last that holds its value. */
    public void holdUntil(double time) {
        List<Key> keys = new ArrayList<>(keys());
        Key last = keys.remove(keys.size() - 1);
        keys.add(new Key(last.time(), last.in(), last.value(), new double[last.value().length]));
        keys.add(Key.of(time, last.value()));
        setKeys(keys);
    }

    /** The channel as the reference samples it. Only for one that {@link #drivesNode}. */
    public Track track() {
        List<Key> keys = keys();
        KeyTimes times = KeyTimes.of(times());
        Function<Function<Key, double[]>, VecArray> column = part -> VecArray.of(
                keys.get(0).value().length,
                keys.stream().map(part).flatMapToDouble(Arrays::stream).toArray());
        return new Track(
                node(),
                property(),
                switch (mode()) {
                    case STEP -> new Keyframes.Step(times, column.apply(Key::value));
                    case LINEAR -> new Keyframes.Linear(times, column.apply(Key::value));
                    case CUBICSPLINE ->
                        new Keyframes.CubicSpline(
                                times, column.apply(Key::in), column.apply(Key::value), column.apply(Key::out));
                });
    }

    /** Whether it drives this value. */
    public boolean drives(Target target) {
        if (target instanceof Target.Pointed pointed) {
            return pointer().equals(pointed.pointer());
        }
        return target instanceof Target.OfNode part
                && !part.attached()
                && part.node() == node()
                && (path().equals(part.part().toString())
                        || (part.part() == Target.Part.WEIGHTS && drivesMorphing())
                        || (part.part() == Target.Part.VISIBLE && drivesVisibility()));
    }
}
