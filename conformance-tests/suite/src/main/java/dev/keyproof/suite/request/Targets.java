package dev.keyproof.suite.request;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names of targets. A curve may have any name, so what a name means depends on the kind of request. */
public final class Targets {
    private static final Pattern IN_MODEL =
            Pattern.compile("(attached/)?nodes/(\\d{1,9})/(?:primitives/(\\d{1,9})/)?(\\w+)");
    private static final Pattern OF_ACTION = Pattern.compile("actions/(\\d{1,9})/(\\w+)");
    private static final Pattern OF_PLAYER = Pattern.compile("players/(\\d{1,9})/(.*)", Pattern.DOTALL);

    private Targets() {}

    /** A name whose request is not at hand, as in results. */
    public static Target any(JsonPlace name) {
        return inModel(name.text()).orElseGet(() -> curve(name));
    }

    static Target ofModel(JsonPlace name) {
        return inModel(name.text()).orElseThrow(() -> name.expected("a target such as nodes/0/rotation"));
    }

    static Target curve(JsonPlace name) {
        return new Target.Curve(name.text());
    }

    static Target ofPlayer(JsonPlace name) {
        Matcher parts = OF_PLAYER.matcher(name.text());
        if (!parts.matches()) {
            throw name.expected("a target such as players/0/x");
        }
        return new Target.OfPlayer(Integer.parseInt(parts.group(1)), parts.group(2));
    }

    static JsonNode toJson(List<Target> targets) {
        return Json.strings(targets.stream().map(String::valueOf).toList());
    }

    private static Optional<Target> inModel(String name) {
        Matcher parts = IN_MODEL.matcher(name);
        if (!parts.matches()) {
            return outsideNodes(name);
        }
        boolean attached = parts.group(1) != null;
        int node = Integer.parseInt(parts.group(2));
        return parts.group(3) == null
                ? named(Target.Part.values(), parts.group(4)).map(part -> new Target.OfNode(attached, node, part))
                : named(Target.Attribute.values(), parts.group(4))
                        .map(attribute ->
                                new Target.OfVertices(attached, node, Integer.parseInt(parts.group(3)), attribute));
    }

    private static Optional<Target> outsideNodes(String name) {
        Matcher action = OF_ACTION.matcher(name);
        if (action.matches()) {
            return named(Target.State.values(), action.group(2))
                    .map(state -> new Target.OfAction(Integer.parseInt(action.group(1)), state));
        }
        return name.startsWith("pointer/")
                ? Optional.of(new Target.Pointed(name.substring("pointer".length())))
                : Optional.of(Target.IMAGE).filter(image -> image.toString().equals(name));
    }

    private static <T> Optional<T> named(T[] choices, String name) {
        return Arrays.stream(choices)
                .filter(choice -> choice.toString().equals(name))
                .findFirst();
    }

    /** What a target is, in the plural, such as "world matrices". */
    public static String kindOf(Target target) {
        if (target instanceof Target.OfNode ofNode) {
            return switch (ofNode.part()) {
                case TRANSLATION, ROTATION, SCALE -> ofNode.part() + "s";
                case WEIGHTS -> "morph weights";
                case WORLD -> "world matrices";
                case JOINTS -> "joint matrices";
                case VISIBLE -> "visibility flags";
                case INSTANCES -> "instance matrices";
                case VIEW -> "view matrices";
            };
        }
        if (target instanceof Target.OfVertices vertices) {
            return switch (vertices.attribute()) {
                case POSITIONS -> "vertex positions";
                case NORMALS, TANGENTS -> vertices.attribute().toString();
                case TEXCOORDS -> "texture coordinates";
                case COLORS -> "vertex colours";
            };
        }
        if (target instanceof Target.OfAction action) {
            return switch (action.state()) {
                case TIME -> "actions' times";
                case WEIGHT -> "effective weights";
                case FINISHED -> "finished flags";
                case LOOPS -> "loop events";
                case FINISHES -> "finish events";
            };
        }
        if (target instanceof Target.Pointed) {
            return "values behind pointers";
        }
        return target instanceof Target.Image ? "images" : "curve values";
    }
}
