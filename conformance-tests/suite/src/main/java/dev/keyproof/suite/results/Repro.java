package dev.keyproof.suite.results;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.InputException;
import dev.keyproof.io.InputFiles;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Input;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The smallest input found that shows a finding. It is written as a corpus of one case, in a folder of its own.
 *
 * @param folder from the results file; empty until it has been given one
 * @param input from the folder
 * @param passing the nearest input that passes, from the folder
 * @param facts labelled lines in reading order: what goes wrong, what differs in the passing input, how to replay it
 * @param files by their paths from the folder; none if the results were read without them
 */
public record Repro(
        String folder, String input, Optional<String> passing, Map<String, String> facts, Map<String, byte[]> files) {
    /** The label of the fact that gives the engine's value and the right one in a sentence. */
    public static final String EXAMPLE = "example";

    /** The label of the fact that lists the input's nodes, keys and vertices. */
    public static final String CONTENT = "input";

    private static final Pattern FOLDER = Pattern.compile("(findings/)?[a-z0-9][a-z0-9-]*");

    /** Reads the files too, if they are still beside the results. */
    static Optional<Repro> fromJson(JsonPlace finding, Path results) {
        return finding.get("reproFolder").optional(place -> {
            String folder = place.text();
            if (!FOLDER.matcher(folder).matches()) {
                throw place.expected("a folder such as findings/sparse-accessors");
            }
            Map<String, String> facts = new LinkedHashMap<>();
            finding.get("reproFacts").members().forEach((label, fact) -> facts.put(label, fact.text()));
            Map<String, byte[]> files = new LinkedHashMap<>();
            for (JsonPlace name : finding.get("reproFiles").items()) {
                Path file = results.resolveSibling(folder).resolve(Corpus.relativePath(name));
                if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                    files.put(name.text(), InputFiles.read(file));
                }
            }
            return new Repro(
                    folder,
                    below(folder, finding.get("repro")),
                    finding.get("passing").optional(path -> below(folder, path)),
                    facts,
                    files);
        });
    }

    private static String below(String folder, JsonPlace path) {
        if (!Corpus.relativePath(path).startsWith(folder + "/")) {
            throw path.expected("a file in " + folder);
        }
        return path.text().substring(folder.length() + 1);
    }

    void addTo(ObjectNode finding) {
        finding.put("repro", folder + "/" + input).put("reproFolder", folder);
        passing.ifPresent(path -> finding.put("passing", folder + "/" + path));
        facts.forEach(finding.putObject("reproFacts")::put);
        finding.set("reproFiles", Json.strings(List.copyOf(files.keySet())));
    }

    /** Its corpus; none if the files are gone or damaged. */
    public Optional<Corpus> corpus() {
        try {
            return files.containsKey(input) ? Optional.of(Corpus.of(files)) : Optional.empty();
        } catch (InputException damaged) {
            return Optional.empty();
        }
    }

    /** Adds its inputs and golden to the files of a larger corpus, and gives its case there. */
    public Optional<Case> joinCorpus(Map<String, byte[]> joined) {
        return corpus().map(own -> {
            Case asked = own.cases().get(0);
            String id = asked.profile() + "/" + folder;
            List<String> inputs = asked.input().files().stream()
                    .map(path -> path.replaceFirst("/inputs/", "/inputs/" + folder + "/"))
                    .toList();
            IntStream.range(0, inputs.size())
                    .forEach(index -> joined.put(
                            "fixtures/" + inputs.get(index),
                            own.bytes("fixtures/" + asked.input().files().get(index))));
            joined.putAll(own.golden(asked).toFiles(id));
            return new Case(
                    id, asked.rule(), asked.description(), asked.needs(), new Input(false, inputs), asked.request());
        });
    }

    /** That of its case. */
    Optional<String> profile() {
        return Case.PROFILES.stream()
                .filter(profile -> input.startsWith("fixtures/" + profile + "/"))
                .findFirst();
    }

    public Repro in(String otherFolder) {
        return new Repro(otherFolder, input, passing, facts, files);
    }

    public Repro with(String label, String fact) {
        Map<String, String> more = new LinkedHashMap<>(facts);
        more.put(label, fact);
        return new Repro(folder, input, passing, more, files);
    }
}
