package dev.keyproof.cases;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.cases.choice.Recipe;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.io.JsonWriter;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.cases.Listing;
import dev.keyproof.suite.cases.MadeCases;
import dev.keyproof.suite.cases.Rule;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;

/** The generated cases that are part of every run. Only their recipes are stored; each is made when it is first needed. */
public final class FixedSet implements MadeCases {
    /** The recipes in a checkout, which {@code keyproof golden --choose-seeds} writes. */
    public static final String PATH = "conformance-tests/cases/src/main/resources/dev/keyproof/cases/recipes.json";

    private static final int FORMAT_VERSION = 1;

    private final Map<String, Recipe> recipes = new LinkedHashMap<>();
    private final Map<String, GeneratedCase> made = new ConcurrentHashMap<>();

    /** Each profile's recipes are numbered from 001 in this order. */
    public FixedSet(List<Recipe> inOrder) {
        Map<String, Integer> counts = new HashMap<>();
        inOrder.forEach(recipe -> recipes.put(
                String.format(
                        Locale.ROOT,
                        "%s/generated/%03d",
                        recipe.profile(),
                        counts.merge(recipe.profile(), 1, Integer::sum)),
                recipe));
    }

    public static FixedSet bundled() {
        try (InputStream in = Objects.requireNonNull(FixedSet.class.getResourceAsStream("recipes.json"))) {
            return of(Json.parse(in.readAllBytes(), PATH));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** That of a checkout, which may be newer than this build's. */
    public static FixedSet in(Path checkout) {
        return Files.exists(checkout.resolve(PATH)) ? of(Json.read(checkout.resolve(PATH))) : bundled();
    }

    private static FixedSet of(JsonPlace file) {
        return new FixedSet(file.requireVersion(FORMAT_VERSION)
                .get("recipes")
                .list(json -> new Recipe(
                        json.get("profile").text(),
                        json.get("seed").count(),
                        json.get("level").oneOf(Level.values()),
                        Arrays.stream(json.get("wanted").text().split(" "))
                                .filter(id -> !id.isEmpty())
                                .toList(),
                        json.get("lesson")
                                .optional(number -> OptionalInt.of(number.count()))
                                .orElse(OptionalInt.empty()))));
    }

    /** The whole suite: the written cases and the generated. */
    public static Corpus suite() {
        return Corpus.bundled().with(bundled());
    }

    /** The text of {@link #PATH}. */
    public String toText() {
        return JsonWriter.pretty(
                Json.object().put("version", FORMAT_VERSION).set("recipes", Json.array(recipes.values(), recipe -> {
                    ObjectNode json = Json.object()
                            .put("profile", recipe.profile())
                            .put("seed", recipe.seed())
                            .put("level", recipe.level().toString());
                    recipe.lesson().ifPresent(lesson -> json.put("lesson", lesson));
                    return json.put("wanted", String.join(" ", recipe.wanted()));
                })),
                2);
    }

    public static Rule ruleOf(Recipe recipe) {
        String method = switch (recipe.profile()) {
            case "gltf" -> "scene.Scene#pose";
            case "mixer" -> "mixer.Mixing#pose";
            case "stored" -> "stored.StoredSampler#sample";
            case "spline" -> "spline.SplineSampler#sample";
            default -> "tangent.TangentCurves#samplers";
        };
        boolean required = recipe.level() == Level.REQUIRED;
        return new Rule(
                recipe.profile() + (required ? "/generated" : "/generated-beyond-limits"),
                recipe.level(),
                required
                        ? "The required rules hold together, in an input that has many features at once."
                        : "The rules hold together also with counts, small values and commands that only recommended rules ask for.",
                "the other rules of the profile",
                "The input is crowded on purpose; start from the smallest input of its finding.",
                method);
    }

    @Override
    public List<Listing> listings() {
        return recipes.entrySet().stream()
                .map(entry -> new Listing(entry.getKey(), ruleOf(entry.getValue())))
                .toList();
    }

    public GeneratedCase generated(String id) {
        Recipe recipe = Objects.requireNonNull(recipes.get(id), id);
        return made.computeIfAbsent(id, unused -> GeneratedCase.of(recipe, id, ruleOf(recipe), any -> true));
    }

    @Override
    public Case get(String id) {
        return generated(id).asked();
    }

    @Override
    public Map<String, byte[]> inputs(String id) {
        return generated(id).files();
    }

    @Override
    public Golden golden(String id) {
        return generated(id).oracle().get();
    }
}
