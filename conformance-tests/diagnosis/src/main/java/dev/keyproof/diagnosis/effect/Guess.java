package dev.keyproof.diagnosis.effect;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.suite.request.Request;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Something that an engine may be doing, as a sentence and as an edit. If the guess is right, the engine answers as the reference does
 * to the edited input.
 *
 * @param file changes a copy of the input's JSON
 * @param request gives another request, from the input's JSON and the request that was made
 * @param isFitted whether it has a number that was chosen to fit, or for another reason fits much by chance
 */
public record Guess(
        String sentence,
        Optional<Consumer<ObjectNode>> file,
        BiFunction<JsonNode, Request, Request> request,
        boolean isFitted) {
    static Guess aboutFiles(String sentence, Consumer<ObjectNode> edit) {
        return new Guess(sentence, Optional.of(edit), (json, request) -> request, false);
    }

    static <R extends Request> Guess aboutRequests(
            String sentence, Class<R> kind, BiFunction<JsonNode, R, Request> edit) {
        return new Guess(
                sentence,
                Optional.empty(),
                (json, request) -> kind.isInstance(request) ? edit.apply(json, kind.cast(request)) : request,
                false);
    }

    /** What an engine does that has both mistakes. */
    public Guess and(Guess other) {
        return new Guess(
                sentence,
                Stream.concat(file.stream(), other.file.stream()).reduce(Consumer::andThen),
                (json, asked) -> other.request.apply(json, request.apply(json, asked)),
                isFitted);
    }

    Guess fitted() {
        return new Guess(sentence, file, request, true);
    }
}
