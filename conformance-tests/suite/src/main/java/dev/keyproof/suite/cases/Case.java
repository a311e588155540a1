package dev.keyproof.suite.cases;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.Capability;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.request.Target;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * One question for an engine.
 *
 * @param id permanent; its first part is the profile
 * @param request what to do with the input and what to observe
 * @param effect for a case about something slight, how large an error its mistake makes; under allowances that could
 *     hide that, the case means nothing
 */
public record Case(
        String id,
        Rule rule,
        String description,
        Set<Capability> needs,
        Input input,
        Request request,
        OptionalDouble effect) {
    /** The profiles, in the order in which they run and are shown. */
    public static final List<String> PROFILES = List.of("gltf", "mixer", "render", "stored", "spline", "tangent");

    private static final Pattern ID = Pattern.compile("[a-z]+(/[a-z0-9][a-z0-9.-]*)+");

    public Case(String id, Rule rule, String description, Set<Capability> needs, Input input, Request request) {
        this(id, rule, description, needs, input, request, OptionalDouble.empty());
    }

    static Case fromJson(JsonPlace json, Map<String, Rule> rules) {
        Rule rule = rules.get(json.get("rule").text());
        if (rule == null) {
            throw json.get("rule").error("there is no such rule");
        }

        return new Case(
                idAt(json.get("id")),
                rule,
                json.get("description").textOr(""),
                Set.copyOf(json.get("capabilities").list(name -> name.oneOf(Capability.values()))),
                Input.fromJson(json.get("input")),
                Request.fromJson(json.get("request")),
                json.get("effect")
                        .optional(size -> OptionalDouble.of(size.number()))
                        .orElse(OptionalDouble.empty()));
    }

    /** Reads an id. Ids become file names and links, so they keep to plain characters. */
    public static String idAt(JsonPlace place) {
        if (!ID.matcher(place.text()).matches()) {
            throw place.expected("a case id such as gltf/cubic/basis");
        }
        return place.text();
    }

    public static String profileOf(String id) {
        return id.substring(0, id.indexOf('/'));
    }

    public String profile() {
        return profileOf(id);
    }

    public Listing listing() {
        return new Listing(id, rule);
    }

    /** Whether it comes from the generator, and so has many features at once. */
    public boolean isGenerated() {
        return isGenerated(id);
    }

    public static boolean isGenerated(String id) {
        return id.startsWith("/generated/", id.indexOf('/')) || id.startsWith("/found/", id.indexOf('/'));
    }

    /** Whether it is a small written case, which is about one thing. */
    public boolean isolatesItsRule() {
        return !input.isAsset() && !isGenerated();
    }

    /** This with only some of its targets. */
    public Case observing(List<Target> targets) {
        return new Case(id, rule, description, needs, input, request.observing(targets), effect);
    }

    public Level level() {
        return rule.level();
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object()
                .put("id", id)
                .put("profile", profile())
                .put("rule", rule.id())
                .put("level", level().toString())
                .put("description", description);
        json.set(
                "capabilities",
                Json.strings(needs.stream().sorted().map(String::valueOf).toList()));
        effect.ifPresent(size -> json.put("effect", size));
        json.set("input", input.toJson());
        return json.set("request", request.toJson());
    }
}
