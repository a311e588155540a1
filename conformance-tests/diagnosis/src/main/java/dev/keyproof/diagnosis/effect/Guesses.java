package dev.keyproof.diagnosis.effect;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.diagnosis.naming.Predictions;
import dev.keyproof.faults.Alteration;
import dev.keyproof.faults.Workbench;
import dev.keyproof.io.Json;
import dev.keyproof.suite.compare.Comparison;
import dev.keyproof.suite.compare.Distance;
import dev.keyproof.suite.compare.Measurement;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.run.Evidence;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Makes the guesses that an input suggests, and holds them against an engine's answers. They come from the input alone. */
public final class Guesses {
    private final Workbench bench;
    private final WeightConvention convention;
    private final Engine reference;

    public Guesses(Workbench bench, WeightConvention convention) {
        this.bench = bench;
        this.convention = convention;
        this.reference = bench.engine(Alteration.NONE, convention);
    }

    /** Those that give all these answers, the simplest first. The first answer is wrong, and suggests them. */
    public List<Guess> fitting(List<Evidence> answers) {
        Evidence smallest = answers.get(0);
        // Any two values that are missing or not finite would agree.
        if (!Double.isFinite(
                smallest.comparison().headline().map(Measurement::error).orElse(Double.NaN))) {
            return List.of();
        }
        JsonNode json = jsonOf(smallest);
        // A near miss agrees with the right answer too, and so with any guess that changes nothing.
        Predicate<Guess> fits =
                guess -> wouldSpoil(guess, smallest) && answers.stream().allMatch(answer -> gives(guess, answer));
        // An engine that misread the file would have shown it in a pose, and the reducer has tried that.
        List<Guess> plain = (smallest.asked().request() instanceof PlaybackRequest script
                        ? RequestGuesses.plain(json, script)
                        : FileGuesses.of(json))
                .filter(fits)
                .toList();
        // A number can be fitted to any one answer, so it takes several.
        return plain.isEmpty() && answers.size() > 2
                ? RequestGuesses.fitted(smallest.asked().request(), guess -> gap(guess, smallest))
                        .filter(fits)
                        .toList()
                : plain;
    }

    /** Whether an engine that did this would give this answer. */
    public boolean gives(Guess guess, Evidence answer) {
        return predict(guess, answer)
                .map(predicted -> Predictions.agree(answer.comparison(), predicted))
                .orElse(answer.comparison().passes());
    }

    /** Whether an engine that did this would have missed a case that this engine passed. */
    public boolean isRefutedBy(Guess guess, Evidence pass) {
        return predict(guess, pass)
                .filter(predicted ->
                        predicted.objection().isEmpty() && !Predictions.agree(pass.comparison(), predicted))
                .isPresent();
    }

    /** Whether an engine that did this would miss the case, in whatever way. */
    public boolean wouldSpoil(Guess guess, Evidence answer) {
        return predict(guess, answer)
                .filter(predicted -> predicted.objection().isEmpty() && !predicted.passes())
                .isPresent();
    }

    /** Whether an engine that did this would take the input for another. */
    public boolean bearsOn(Guess guess, Evidence answer) {
        return predict(guess, answer).isPresent();
    }

    /** What happened to the value in the first of these answers, as far as the others bear that out. */
    public Optional<Effect> effectIn(List<Evidence> answers) {
        return Effects.sharedBy(answers.stream()
                .flatMap(answer -> WrongValue.in(answer, reference, jsonOf(answer)))
                .toList());
    }

    /** The time at which the wrong value of a pose would be right, if there is one. */
    public OptionalDouble timeOfTheValueIn(Evidence answer) {
        return WrongValue.in(answer, reference, jsonOf(answer))
                .limit(1)
                .flatMapToDouble(wrong -> wrong.itsTime().stream())
                .findFirst();
    }

    /** How far the guess's value is from the engine's. */
    private double gap(Guess guess, Evidence answer) {
        Measurement wrong = answer.comparison().headline().orElseThrow();
        return predict(guess, answer).orElseGet(() -> answer.again(reference).comparison()).measurements().stream()
                .filter(each -> each.check().equals(wrong.check()))
                .mapToDouble(each -> Distance.between(wrong.check().metric(), each.actual(), wrong.actual()))
                .findFirst()
                .orElse(Double.NaN);
    }

    /** None if the guess changes nothing in this case. */
    private Optional<Comparison> predict(Guess guess, Evidence about) {
        JsonNode json = jsonOf(about);
        Request edited = guess.request().apply(json, about.asked().request());
        Optional<Consumer<ObjectNode>> ofFile = guess.file().filter(edit -> {
            ObjectNode copy = json.deepCopy();
            edit.accept(copy);
            return !copy.equals(json);
        });
        if (ofFile.isEmpty() && edited.equals(about.asked().request())) {
            return Optional.empty();
        }
        Engine altered = ofFile.map(edit -> bench.engine(Alteration.ofJson(edit), convention))
                .orElse(reference);
        return Optional.of(about.again(Engine.of(altered.info(), (input, request) -> altered.observe(input, edited)))
                .comparison());
    }

    private JsonNode jsonOf(Evidence answer) {
        return answer.asked().request() instanceof ModelRequest
                ? bench.json(answer.input())
                : Json.read(answer.input()).node();
    }
}
