package dev.keyproof.faults;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.Value;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.oracle.reference.ReferenceCurves;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.scene.Model;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.PlayerStep;
import dev.keyproof.suite.request.PlayersRequest;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.request.Step;
import dev.keyproof.suite.request.Target;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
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
 * @param answer a change to what one target reports, over all the samples of a request
 */
public record Alteration(
        List<Consumer<ObjectNode>> json,
        UnaryOperator<Model> model,
        UnaryOperator<ReferenceModels> modelStages,
        UnaryOperator<ReferenceCurves> curveStages,
        BiFunction<Request, Supplier<Model>, Request> request,
        BiFunction<Target, List<Value>, List<Value>> answer) {
    public static final Alteration NONE = new Alteration(
            List.of(), same -> same, same -> same, same -> same, (asked, model) -> asked, (target, values) -> values);

    public static Alteration ofJson(Consumer<ObjectNode> edit) {
        return new Alteration(List.of(edit), NONE.model, NONE.modelStages, NONE.curveStages, NONE.request, NONE.answer);
    }

    /** Edits every JSON object that has this member. */
    static Alteration ofObjectsWith(String member, Consumer<ObjectNode> edit) {
        return ofJson(document -> document.findParents(member).forEach(found -> edit.accept((ObjectNode) found)));
    }

    static Alteration ofModel(UnaryOperator<Model> change) {
        return new Alteration(NONE.json, change, NONE.modelStages, NONE.curveStages, NONE.request, NONE.answer);
    }

    static Alteration ofStages(UnaryOperator<ReferenceModels> change) {
        return new Alteration(NONE.json, NONE.model, change, NONE.curveStages, NONE.request, NONE.answer);
    }

    static Alteration ofChain(UnaryOperator<GltfChain> change) {
        return ofStages(models -> models.with(change.apply(models.chain())));
    }

    /** Wraps the sampler in use. */
    static Alteration ofSample(UnaryOperator<GltfChain.Sample> change) {
        return ofStages(models -> models.withSample(change.apply(models.sample())));
    }

    static Alteration ofCurveStages(UnaryOperator<ReferenceCurves> change) {
        return new Alteration(NONE.json, NONE.model, NONE.modelStages, change, NONE.request, NONE.answer);
    }

    /** Changes the requests of one kind. */
    static <R extends Request> Alteration ofRequest(Class<R> kind, BiFunction<R, Supplier<Model>, Request> change) {
        return new Alteration(
                NONE.json,
                NONE.model,
                NONE.modelStages,
                NONE.curveStages,
                (asked, model) -> kind.isInstance(asked) ? change.apply(kind.cast(asked), model) : asked,
                NONE.answer);
    }

    /** Changes the series of values of each target of one kind. */
    static Alteration ofAnswers(Predicate<Target> kind, UnaryOperator<List<Value>> change) {
        return new Alteration(
                NONE.json,
                NONE.model,
                NONE.modelStages,
                NONE.curveStages,
                NONE.request,
                (target, values) -> kind.test(target) ? change.apply(values) : values);
    }

    /** Replaces each step of one kind in a playback script by the steps that {@code rewrite} gives. */
    static <S extends Step> Alteration ofSteps(Class<S> kind, Function<S, List<Step>> rewrite) {
        return ofRequest(
                PlaybackRequest.class, (asked, model) -> asked.running(rewritten(asked.script(), kind, rewrite)));
    }

    /** Like {@link #ofSteps}, for a StoredAnimation engine's script. */
    static <S extends PlayerStep> Alteration ofPlayerSteps(Class<S> kind, Function<S, List<PlayerStep>> rewrite) {
        return ofRequest(
                PlayersRequest.class, (asked, model) -> asked.running(rewritten(asked.script(), kind, rewrite)));
    }

    private static <T, S extends T> List<T> rewritten(List<T> steps, Class<S> kind, Function<S, List<T>> rewrite) {
        return steps.stream()
                .flatMap(step -> kind.isInstance(step) ? rewrite.apply(kind.cast(step)).stream() : Stream.of(step))
                .toList();
    }

    /** This alteration, and {@code next} on top of it. */
    public Alteration and(Alteration next) {
        return new Alteration(
                Stream.concat(json.stream(), next.json.stream()).toList(),
                before -> next.model.apply(model.apply(before)),
                before -> next.modelStages.apply(modelStages.apply(before)),
                before -> next.curveStages.apply(curveStages.apply(before)),
                (asked, decoded) -> next.request.apply(request.apply(asked, decoded), decoded),
                (target, values) -> next.answer.apply(target, answer.apply(target, values)));
    }
}
