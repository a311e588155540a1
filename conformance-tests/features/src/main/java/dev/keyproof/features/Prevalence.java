package dev.keyproof.features;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.features.specimen.Specimen;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.io.JsonWriter;
import dev.keyproof.suite.run.Question;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** How common each feature is in real files, going by the public models. The table is shipped, since the models may be absent. */
public final class Prevalence {
    /** The table in a checkout, which {@code keyproof golden} writes where it has all the public models. */
    public static final String PATH =
            "conformance-tests/features/src/main/resources/dev/keyproof/features/prevalence.json";

    private static final int FORMAT_VERSION = 1;
    private static final JsonPlace TABLE = read();

    private Prevalence() {}

    private static JsonPlace read() {
        try (InputStream in = Objects.requireNonNull(Prevalence.class.getResourceAsStream("prevalence.json"))) {
            return Json.parse(in.readAllBytes(), PATH).requireVersion(FORMAT_VERSION);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The share of files that have all these features, if they occur independently. One that no model has counts as half a model's. */
    public static double of(List<String> ids) {
        return ids.stream()
                .mapToDouble(id -> (TABLE.get("features").get(id).countOr(0) + 0.5)
                        / (TABLE.get("models").count() + 1))
                .reduce(1, (first, second) -> first * second);
    }

    /** The text of {@link #PATH}, from one question about each public model. */
    public static String textOf(List<Question> questions) {
        List<Specimen> opened = questions.stream()
                .flatMap(question -> Specimen.of(question).stream())
                .toList();
        ObjectNode json = Json.object().put("version", FORMAT_VERSION).put("models", opened.size());
        ObjectNode counts = json.putObject("features");
        for (Feature feature : Features.all()) {
            long count = opened.stream().filter(feature::isIn).count();
            if (count > 0) {
                counts.put(feature.id(), count);
            }
        }
        return JsonWriter.pretty(json);
    }
}
