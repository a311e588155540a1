package dev.keyproof.generator;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyproof.adapter.UnavailableException;
import dev.keyproof.cases.FixedSet;
import dev.keyproof.features.Prevalence;
import dev.keyproof.generator.catalog.Catalog;
import dev.keyproof.generator.catalog.Plan;
import dev.keyproof.generator.catalog.Workshop;
import dev.keyproof.generator.curves.SplineCorpus;
import dev.keyproof.generator.curves.StoredCorpus;
import dev.keyproof.generator.curves.TangentCorpus;
import dev.keyproof.generator.gltf.GltfCorpus;
import dev.keyproof.generator.mixer.MixerCorpus;
import dev.keyproof.generator.render.RenderCorpus;
import dev.keyproof.io.InputException;
import dev.keyproof.io.InputFiles;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.models.snapshot.Change;
import dev.keyproof.models.snapshot.GoldenChange;
import dev.keyproof.suite.cases.Agreement;
import dev.keyproof.suite.cases.Asset;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.CorpusFiles;
import dev.keyproof.suite.cases.Equivalents;
import dev.keyproof.suite.cases.Fingerprints;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.cases.Inputs;
import dev.keyproof.suite.cases.Selection;
import dev.keyproof.suite.cases.StoredFiles;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.run.CaseSource;
import dev.keyproof.suite.run.SuiteRun;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Everything that is generated, set against a checkout. Nothing is written until a caller applies the changes.
 *
 * @param unchecked the cases whose goldens were kept, because this machine lacks their asset or OpenGL
 */
public record Generation(List<Change> changes, int filesChecked, List<String> unchecked) {

    /** Generates the selected cases; {@code onProgress} hears how many are done and how many there are. */
    public static Generation of(
            Path root,
            Function<List<Asset>, Assets> findAssets,
            Selection selection,
            BiConsumer<Integer, Integer> onProgress) {
        try (Workshop workshop = new Workshop(root, findAssets)) {
            List<Catalog> catalogs = List.of(
                    GltfCorpus.catalog(workshop),
                    MixerCorpus.catalog(workshop),
                    RenderCorpus.catalog(workshop),
                    StoredCorpus.catalog(workshop),
                    SplineCorpus.catalog(workshop),
                    TangentCorpus.catalog(workshop));
            List<Plan> plans = selection.from(
                    catalogs.stream()
                            .flatMap(catalog -> catalog.plans().stream())
                            .toList(),
                    plan -> plan.asked().listing());
            Map<String, byte[]> files = new LinkedHashMap<>();
            List<String> unchecked = new ArrayList<>();
            for (int done = 0; done < plans.size(); done++) {
                onProgress.accept(done, plans.size());
                addGolden(plans.get(done), files, unchecked);
            }
            Set<String> inputsUsed = plans.stream()
                    .flatMap(plan -> plan.asked().input().files().stream())
                    .collect(Collectors.toSet());
            for (Catalog catalog : catalogs) {
                catalog.inputs().entrySet().stream()
                        .filter(input -> inputsUsed.contains(input.getKey()))
                        .forEach(input -> files.put("fixtures/" + input.getKey(), input.getValue()));
                if (plans.stream().anyMatch(plan -> plan.asked().profile().equals(catalog.profile()))) {
                    files.put(
                            Corpus.casesPath(catalog.profile()),
                            Corpus.casesText(
                                            catalog.rules(),
                                            catalog.plans().stream()
                                                    .map(Plan::asked)
                                                    .toList())
                                    .getBytes(UTF_8));
                }
            }
            noteEquivalents(root, plans, files);
            boolean everything = selection.equals(Selection.ALL);
            if (everything) {
                FixedSet generated = FixedSet.in(root);
                GeneratedDocs.of(catalogs, generated.listings(), workshop)
                        .forEach((path, text) -> files.put(path, text.getBytes(UTF_8)));
                addPrevalence(Corpus.in(root, files), findAssets, files);
                // Once the version moves on, this file stays as the record of a release.
                files.put(
                        Fingerprints.path(SuiteRun.suiteVersion()),
                        Fingerprints.of(Corpus.in(root, files).with(generated))
                                .toText()
                                .getBytes(UTF_8));
            }
            return new Generation(changes(root, files, unchecked, everything), files.size(), unchecked);
        }
    }

    /** The table is kept as it is unless every public model is here. */
    private static void addPrevalence(
            Corpus corpus, Function<List<Asset>, Assets> findAssets, Map<String, byte[]> files) {
        // A model that is published in several forms counts in each, since each is a way in which files come.
        Collection<Case> ofEach = corpus.cases().stream()
                .filter(each -> each.input().isAsset()
                        && each.request() instanceof PoseRequest poses
                        && poses.view().isEmpty())
                .collect(Collectors.toMap(
                        each -> each.input().main(), each -> each, (first, later) -> first, TreeMap::new))
                .values();
        try (Inputs inputs = new Inputs(corpus, findAssets.apply(corpus.assets()))) {
            files.put(
                    Prevalence.PATH,
                    Prevalence.textOf(ofEach.stream()
                                    .map(CaseSource.stored(inputs)::questionFor)
                                    .toList())
                            .getBytes(UTF_8));
        } catch (UnavailableException missing) {
            // The goldens of those cases are reported as unchecked.
        }
    }

    private static void addGolden(Plan plan, Map<String, byte[]> files, List<String> unchecked) {
        String id = plan.asked().id();
        try {
            Golden golden = plan.oracle()
                    .orElseThrow(() -> new UnavailableException("its input is missing"))
                    .get();
            if (!golden.refused() && golden.checks().isEmpty()) {
                throw new IllegalStateException(id + " checks nothing");
            }
            files.putAll(golden.toFiles(id));
        } catch (UnavailableException missing) {
            unchecked.add(id);
        }
    }

    /** Records each case whose golden is about to move only in its last digits. */
    private static void noteEquivalents(Path root, List<Plan> plans, Map<String, byte[]> files) {
        Corpus generated = Corpus.in(root, files);
        Equivalents equivalents = generated.equivalents();
        for (Plan plan : plans) {
            String path = Corpus.goldenPath(plan.asked().id());
            byte[] now = files.get(path);
            Optional<byte[]> stored = now == null ? Optional.empty() : storedIfNearly(root, path, now);
            if (stored.isPresent()) {
                Map<String, byte[]> unmoved = new HashMap<>(files);
                unmoved.put(path, stored.get());
                equivalents = equivalents.with(
                        plan.asked().id(),
                        Fingerprints.of(Corpus.in(root, unmoved), plan.asked()),
                        Fingerprints.of(generated, plan.asked()));
                files.put(Equivalents.PATH, equivalents.toText().getBytes(UTF_8));
            }
        }
    }

    private static Optional<byte[]> storedIfNearly(Path root, String path, byte[] generated) {
        try {
            return Optional.of(root.resolve(path))
                    .filter(Files::isRegularFile)
                    .map(InputFiles::read)
                    .filter(stored -> !Arrays.equals(stored, generated))
                    .filter(stored -> {
                        JsonPlace old = Json.parse(stored, path);
                        JsonPlace now = Json.parse(generated, path);
                        return !old.node().equals(now.node()) && GoldenChange.isInLastDigits(old, now);
                    });
        } catch (InputException damaged) {
            return Optional.empty();
        }
    }

    /** Leftovers come first, so that they go while the old lists still name them. */
    private static List<Change> changes(
            Path root, Map<String, byte[]> files, List<String> unchecked, boolean everything) {
        Set<String> listed = CorpusFiles.listedIn(root, each -> !Agreement.isRuleOf(each));
        Set<String> wanted =
                files.keySet().stream().map(StoredFiles::pathOf).collect(Collectors.toCollection(HashSet::new));
        unchecked.forEach(id -> wanted.addAll(List.of(Corpus.goldenPath(id), Corpus.imagePath(id))));
        List<Change> changes = new ArrayList<>(everything ? Change.leftovers(root, listed, wanted) : List.of());
        files.forEach((path, content) ->
                Change.of(root, StoredFiles.pathOf(path), content).ifPresent(changes::add));
        // The lists, the fingerprints and the generated pages have their fixed places in a checkout.
        changes.stream()
                .filter(change -> change.path().matches("fixtures/\\w+/(inputs|goldens)/.*|golden-images/.*"))
                .forEach(change -> change.requireOwn(root, listed));
        return changes;
    }
}
