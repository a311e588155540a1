package dev.keyproof.report;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.io.JsonWriter;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Step;
import dev.keyproof.suite.request.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What a request does, as calls and sentences that a reader can follow. */
public final class ScriptText {
    private ScriptText() {}

    /** Such as "seek(0.5)". Where there are several actions, each is named by its animation's index, as in "action1.seek(0.5)". */
    public static List<String> calls(PlaybackRequest request) {
        List<String> calls = new ArrayList<>();
        int repeats = 0;
        List<Step> steps = request.script().stream()
                .filter(step -> !(step instanceof Step.Observe))
                .toList();
        for (int place = 0; place < steps.size(); place++) {
            repeats++;
            if (place + 1 == steps.size() || !steps.get(place + 1).equals(steps.get(place))) {
                calls.add(call(steps.get(place).toJson(), request.clips().size() > 1)
                        + (repeats > 1 ? " " + repeats + " times" : ""));
                repeats = 0;
            }
        }
        return calls;
    }

    /** For a step of either kind of script. */
    static String call(JsonNode step, boolean namesTheAction) {
        String arguments = step.properties().stream()
                .filter(member -> !List.of("op", "clip", "invalid").contains(member.getKey()))
                .map(member -> switch (member.getKey()) {
                    case "to" -> "action" + member.getValue();
                    case "value", "mode" -> JsonWriter.line(member.getValue()).replace("\"", "");
                    default -> member.getKey() + " " + JsonWriter.line(member.getValue());
                })
                .collect(Collectors.joining(", "));
        return (namesTheAction && step.has("clip") ? "action" + step.get("clip") + "." : "")
                + step.path("op").asText() + "(" + arguments + ")";
    }

    /** One sentence for each thing to do. */
    public static List<String> poses(PoseRequest request) {
        List<String> steps = new ArrayList<>();
        request.others()
                .twin()
                .ifPresent(twin -> steps.add("Make a copy of the model, and use the "
                        + (twin.isOriginal() ? "copy" : "original") + " from here on."));
        request.others().before().forEach(moment -> steps.add(show(moment.animation(), List.of(moment.time())) + "."));
        request.animation().ifPresent(animation -> steps.add(show(animation, request.times()) + ", without looping."));
        request.others()
                .twin()
                .ifPresent(twin -> steps.add(
                        show(twin.shown().animation(), List.of(twin.shown().time())) + " on the other instance."));
        return steps;
    }

    private static String show(int animation, List<Double> times) {
        return "Show animation " + animation + " at "
                + times.stream().map(Values::describe).collect(Collectors.joining(", then ")) + " s";
    }
}
