package dev.keyproof.features.specimen;

import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.run.Question;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** An input and a request about it. Edits change it in place, so they are made to a {@link #copy}. */
public sealed interface Specimen permits ModelSpecimen, CurveSpecimen {
    Request request();

    void setRequest(Request request);

    Specimen copy();

    Facts facts();

    /** Ends an edit: removes what has lost its use or its meaning, from the request too, and tells whether the rest is still a valid input with a defined answer. */
    boolean settle();

    /** The files, by their paths from the first. Those whose names are free start with {@code name}. */
    Map<String, byte[]> toFiles(String name);

    /** A measure of its files and its request, in which each value counts alike, however long it is written. */
    int size();

    /** A copy with this edit made, if that is valid. */
    default Optional<Specimen> edited(Consumer<Specimen> edit) {
        Specimen copy = copy();
        edit.accept(copy);
        boolean valid = copy.settle();
        copy.facts().settle();
        return valid ? Optional.of(copy) : Optional.empty();
    }

    /** The question's input and request; none if the input cannot be edited. */
    static Optional<Specimen> of(Question question) {
        if (question.golden().refused()) {
            return Optional.empty();
        }
        Optional<Specimen> opened = question.asked().request() instanceof ModelRequest request
                ? GltfChain.openForEditing(question.input())
                        .map(file -> ModelSpecimen.of(file, request, question.input()))
                : Optional.of(
                        CurveSpecimen.of(question.input(), question.asked().request()));
        opened.ifPresent(specimen -> specimen.facts().settle());
        return opened;
    }
}
