package dev.keyproof.suite.engine;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.Allowances;
import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.PoseRequest;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What an engine says of itself: in the handshake, and in results. */
public record EngineInfo(
        String name,
        String version,
        Set<Capability> capabilities,
        WeightConvention underWeight,
        Allowances allowances,
        Map<String, String> environment) {
    /** These say what an engine can be asked to report, and nothing of what it can load. */
    private static final Set<Capability> ONLY_REPORTING = EnumSet.of(
            Capability.LOCAL_TRANSFORMS,
            Capability.WORLD_MATRICES,
            Capability.JOINT_MATRICES,
            Capability.VERTICES,
            Capability.MORPHED_VERTICES,
            Capability.INSTANCED_VERTICES,
            Capability.NORMALS,
            Capability.TANGENTS,
            Capability.MORPHED_TEXCOORDS,
            Capability.MORPHED_COLORS,
            Capability.CAMERAS,
            Capability.ACTION_STATE,
            Capability.EVENTS);

    /** Reads a handshake or a result. {@code onUnknown} hears of each capability or allowance that this release does not know. */
    public static EngineInfo fromJson(JsonPlace json, Consumer<String> onUnknown) {
        Set<Capability> capabilities = EnumSet.noneOf(Capability.class);
        for (String name : json.get("capabilities").list(JsonPlace::text)) {
            Arrays.stream(Capability.values())
                    .filter(known -> known.toString().equals(name))
                    .findFirst()
                    .ifPresentOrElse(capabilities::add, () -> onUnknown.accept("capability '" + name + "'"));
        }
        Map<String, String> environment = new TreeMap<>();
        json.get("environment").members().forEach((name, value) -> environment.put(name, value.text()));
        return new EngineInfo(
                json.get("name").text(),
                json.get("version").textOr("unknown"),
                capabilities,
                json.get("conventions")
                        .get("underWeight")
                        .optional(name -> name.oneOf(WeightConvention.values()))
                        .orElse(WeightConvention.NORMALIZE),
                AllowanceFormats.fromJson(json.get("allowances"), name -> onUnknown.accept("allowance '" + name + "'")),
                environment);
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object().put("name", name).put("version", version);
        json.set(
                "capabilities",
                Json.strings(capabilities.stream().sorted().map(String::valueOf).toList()));
        json.putObject("conventions").put("underWeight", underWeight.toString());
        json.set("allowances", AllowanceFormats.toJson(allowances));
        new TreeMap<>(environment).forEach(json.putObject("environment")::put);
        return json;
    }

    /** This with further allowances, whose numbers win. */
    public EngineInfo allowing(Allowances more) {
        return new EngineInfo(name, version, capabilities, underWeight, allowances.and(more), environment);
    }

    /** Whether the engine has a capability, by declaring it or others that imply it. */
    public boolean can(Capability capability) {
        return capabilities.contains(capability)
                || switch (capability) {
                    case EXT_MESHOPT, KHR_MESHOPT -> capabilities.contains(Capability.MESHOPT);
                    case MESHOPT -> capabilities.containsAll(Set.of(Capability.EXT_MESHOPT, Capability.KHR_MESHOPT));
                    case POSES -> !isMixerAlone();
                    case LOCAL_TRANSFORMS -> isMixerAlone();
                    default -> false;
                };
    }

    private boolean isMixerAlone() {
        return capabilities.contains(Capability.PLAYBACK)
                && !capabilities.contains(Capability.POSES)
                && !capabilities.contains(Capability.LOCAL_TRANSFORMS);
    }

    public boolean supports(Case asked) {
        return lacking(asked).findAny().isEmpty();
    }

    /** Whether it can load the input and run the request, though it may not report every target. */
    public boolean canTake(Case asked) {
        return supports(asked)
                || (asked.request() instanceof ModelRequest request
                        && request.view().isEmpty()
                        && lacking(asked).allMatch(ONLY_REPORTING::contains));
    }

    private Stream<Capability> lacking(Case asked) {
        return Stream.concat(
                        asked.needs().stream(),
                        asked.request() instanceof PoseRequest ? Stream.of(Capability.POSES) : Stream.empty())
                .filter(need -> !can(need));
    }

    /** The capabilities that a case needs and this engine does not declare, as a list for a message. */
    public String lackingFor(Case asked) {
        return lacking(asked).sorted().map(String::valueOf).collect(Collectors.joining(", "));
    }

    /** The name and the version. */
    public String title() {
        return name + " " + version;
    }
}
