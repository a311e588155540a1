package dev.keyproof.suite.request;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.View;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs a script on a mixer, which gives one sample for each {@link Step.Observe}. */
public record PlaybackRequest(List<Step> script, List<Target> targets, Optional<View> view) implements ModelRequest {
    static PlaybackRequest fromJson(JsonPlace json) {
        return new PlaybackRequest(
                json.get("script").list(Steps::fromJson),
                json.get("observe").list(Targets::ofModel),
                Views.fromRequest(json));
    }

    @Override
    public ObjectNode toJson() {
        ObjectNode json = Json.object().put("kind", "playback");
        json.set("script", Json.array(script, Step::toJson));
        json.set("observe", Targets.toJson(targets));
        view.ifPresent(given -> Views.addTo(json, given));
        return json;
    }

    @Override
    public List<Double> times() {
        List<Double> times = new ArrayList<>();
        double elapsed = 0;
        for (Step step : script) {
            if (step instanceof Step.Update update) {
                elapsed += Math.abs(update.seconds());
            } else if (step instanceof Step.Observe) {
                times.add(elapsed);
            }
        }
        return times;
    }

    @Override
    public List<Integer> clips() {
        return Stream.concat(
                        script.stream().flatMap(step -> step.clips().stream()),
                        targets.stream()
                                .filter(Target.OfAction.class::isInstance)
                                .map(target -> ((Target.OfAction) target).clip()))
                .distinct()
                .toList();
    }

    /** The step that loads another model, if there is one. */
    public Optional<Step.Attach> attachment() {
        return script.stream()
                .filter(Step.Attach.class::isInstance)
                .map(Step.Attach.class::cast)
                .findFirst();
    }

    @Override
    public PlaybackRequest observing(List<? extends Target> others) {
        return new PlaybackRequest(script, List.copyOf(others), view);
    }

    @Override
    public PlaybackRequest seenFrom(View newView) {
        return new PlaybackRequest(script, targets, Optional.of(newView));
    }

    @Override
    public PlaybackRequest unseen() {
        return new PlaybackRequest(script, targets, Optional.empty());
    }

    public PlaybackRequest running(List<Step> otherScript) {
        return new PlaybackRequest(List.copyOf(otherScript), targets, view);
    }
}
