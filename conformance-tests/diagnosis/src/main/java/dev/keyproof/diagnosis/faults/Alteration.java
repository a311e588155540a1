package dev.keyproof.diagnosis.faults;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.oracle.reference.ReferenceCurves;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.scene.Model;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What sets an engine apart from the reference: edits to its input, and replaced stages. Alterations combine, so an
 * engine can have several.
 *
 * @param json edits of a file's JSON, before it is decoded
 * @param model a change to a decoded glTF model
 * @param request a change to what is asked, given the model that it is asked of
 */
public record Alteration(
        List<Consumer<ObjectNode>> json,
        UnaryOperator<Model> model,
        UnaryOperator<ReferenceModels> modelStages,
        UnaryOperator<ReferenceCurves> curveStages,
        BiConsumer<ObjectNode, Supplier<Model>> request) {
    public static final Alteration NONE =
            new Alteration(List.of(), same -> same, same -> same, same -> same, (asked, model) -> {});

    static Alteration ofJson(Consumer<ObjectNode> edit) {
        return new Alteration(List.of(edit), NONE.model, NONE.modelStages, NONE.curveStages, NONE.request);
    }

    /** Edits every JSON object that has this member. */
    static Alteration ofObjectsWith(String member, Consumer<ObjectNode> edit) {
        return ofJson(document -> document.findParents(member).forEach(found -> edit.accept((ObjectNode) found)));
    }

    static Alteration ofModel(UnaryOperator<Model> change) {
        return new Alteration(NONE.json, change, NONE.modelStages, NONE.curveStages, NONE.request);
    }

    static Alteration ofStages(UnaryOperator<ReferenceModels> change) {
        return new Alteration(NONE.json, NONE.model, change, NONE.curveStages, NONE.request);
    }

    static Alteration ofChain(UnaryOperator<GltfChain> change) {
        return ofStages(models -> models.with(change.apply(models.chain())));
    }

    /** Wraps the sampler in use. */
    static Alteration ofSample(UnaryOperator<GltfChain.Sample> change) {
        return ofStages(models -> models.withSample(change.apply(models.sample())));
    }

    static Alteration ofCurveStages(UnaryOperator<ReferenceCurves> change) {
        return new Alteration(NONE.json, NONE.model, NONE.modelStages, change, NONE.request);
    }

    static Alteration ofRequest(BiConsumer<ObjectNode, Supplier<Model>> edit) {
        return new Alteration(NONE.json, NONE.model, NONE.modelStages, NONE.curveStages, edit);
    }

    /** Replaces each step of a script by the steps that {@code rewrite} gives. */
    static Alteration ofSteps(String kind, Function<ObjectNode, List<ObjectNode>> rewrite) {
        return ofRequest((asked, model) -> {
            if (asked.path("kind").asText().equals(kind)) {
                List<ObjectNode> steps = asked.path("script")
                        .valueStream()
                        .flatMap(step -> rewrite.apply((ObjectNode) step).stream())
                        .toList();
                asked.putArray("script").addAll(steps);
            }
        });
    }

    /** Replaces each step with this op, and leaves the others. */
    static Alteration ofSteps(String kind, String op, Function<ObjectNode, List<ObjectNode>> rewrite) {
        return ofSteps(kind, step -> step.path("op").asText().equals(op) ? rewrite.apply(step) : List.of(step));
    }

    /** This alteration, and {@code next} on top of it. */
    public Alteration and(Alteration next) {
        return new Alteration(
                Stream.concat(json.stream(), next.json.stream()).toList(),
                before -> next.model.apply(model.apply(before)),
                before -> next.modelStages.apply(modelStages.apply(before)),
                before -> next.curveStages.apply(curveStages.apply(before)),
                request.andThen(next.request));
    }
}
