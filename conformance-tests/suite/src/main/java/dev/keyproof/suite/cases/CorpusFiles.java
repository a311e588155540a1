package dev.keyproof.suite.cases;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.adapter.Capability;
import dev.keyproof.io.InputException;
import dev.keyproof.io.Json;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Tells which files of a folder belong to its corpus. A file is never taken for one by its place alone. */
public final class CorpusFiles {
    private CorpusFiles() {}

    /**
     * Each cases.json that holds only such cases, with the goldens, images and inputs that it names, by their paths from the root.
     * An image comes before its golden, and both before their list, which is the order in which they can be removed.
     */
    public static Set<String> listedIn(Path root, Predicate<Case> wanted) {
        Set<String> paths = new LinkedHashSet<>();
        for (String profile : Case.PROFILES) {
            casesIn(root, profile)
                    .filter(cases -> cases.stream().allMatch(wanted))
                    .ifPresent(cases -> {
                        cases.forEach(each -> paths.addAll(of(each)));
                        paths.add(Corpus.casesPath(profile));
                    });
        }
        return paths;
    }

    private static Optional<List<Case>> casesIn(Path root, String profile) {
        try {
            return Optional.of(Corpus.casesIn(Json.read(root.resolve(Corpus.casesPath(profile)))));
        } catch (InputException noList) {
            return Optional.empty();
        }
    }

    /** Where a case's image, inputs and golden lie. An input is there under the name that engines get, or as it is stored. */
    private static List<String> of(Case each) {
        Stream<String> image = Stream.of(Corpus.imagePath(each.id()))
                .filter(path -> each.needs().contains(Capability.IMAGES));
        Stream<String> inputs = each.input().files().stream()
                .filter(file -> !each.input().isAsset() && file.contains("/inputs/"))
                .map(file -> "fixtures/" + file)
                .flatMap(path -> Stream.of(path, StoredFiles.pathOf(path)))
                .filter(StoredFiles::canName);
        return Stream.of(image, inputs, Stream.of(Corpus.goldenPath(each.id())))
                .flatMap(some -> some)
                .toList();
    }

    /** Whether this is a golden that names its own place, or the image of one. Such a file is known even if its list is lost. */
    public static boolean isGolden(Path root, String path) {
        String id = path.replaceFirst("^golden-images/(.*)\\.png$", "$1")
                .replaceFirst("^fixtures/(\\w+)/goldens/(.*)\\.json$", "$1/$2");
        try {
            JsonNode golden = Json.read(root.resolve(Corpus.goldenPath(id))).node();
            return golden.path("case").asText().equals(id)
                    && (!path.endsWith(".png")
                            || golden.findValuesAsText("expected").contains(id + ".png"));
        } catch (InputException noGolden) {
            return false;
        }
    }
}
