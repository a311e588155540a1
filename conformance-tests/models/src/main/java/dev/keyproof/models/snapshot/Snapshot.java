package dev.keyproof.models.snapshot;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.gltf.GltfDocument;
import dev.keyproof.gltf.GltfReader;
import dev.keyproof.io.AtomicFiles;
import dev.keyproof.io.InputException;
import dev.keyproof.io.InputFiles;
import dev.keyproof.models.survey.Coverage;
import dev.keyproof.models.survey.Names;
import dev.keyproof.models.survey.Survey;
import dev.keyproof.models.survey.UserFile;
import dev.keyproof.models.survey.UserFiles;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.oracle.reference.Painter;
import dev.keyproof.oracle.reference.ReferenceAdapter;
import dev.keyproof.suite.cases.Agreement;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.CorpusFiles;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.cases.OwnFiles;
import dev.keyproof.suite.compare.Comparison;
import dev.keyproof.suite.engine.AdapterEngine;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.run.SuiteRun;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A corpus of a user's own files, set against what its folder holds. Nothing is written until {@link #write}. */
public final class Snapshot {
    public static final int DEFAULT_MOMENTS = 6;

    private final OwnFiles record;
    private final GltfReader reader;
    private final Consumer<String> warnings;
    private final List<Case> cases = new ArrayList<>();
    private final Set<String> paths = new HashSet<>();
    private final List<Change> changes = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();

    /**
     * What to make. Whatever is not given stays as the folder's snapshot has it.
     *
     * @param files models and curve files, or folders of them, beside those that the snapshot has already
     * @param moments of each clip, or {@link Survey.Scope#ALL_MOMENTS}
     */
    public record Wish(List<Path> files, Optional<Integer> moments, Optional<Boolean> images) {}

    private Snapshot(OwnFiles record, GltfReader reader, Consumer<String> warnings) {
        this.record = record;
        this.reader = reader;
        this.warnings = warnings;
    }

    public static Snapshot of(Path folder, Wish wish, Consumer<String> warnings) {
        return of(folder, wish, GltfChain.FORGIVING_READER, warnings, (done, total) -> {});
    }

    /** {@code progress} hears how many files are done, and of how many. */
    public static Snapshot of(
            Path folder,
            Wish wish,
            GltfReader reader,
            Consumer<String> warnings,
            BiConsumer<Integer, Integer> progress) {
        Optional<OwnFiles> earlier = OwnFiles.in(folder);
        if (earlier.isEmpty()
                && (Files.exists(folder.resolve("fixtures")) || Files.exists(folder.resolve("golden-images")))) {
            throw new InputException(
                    folder.toString(), "it holds fixtures or images that are no snapshot; choose another folder");
        }
        int moments = wish.moments()
                .or(() -> earlier.map(own -> own.moments().orElse(Survey.Scope.ALL_MOMENTS)))
                .orElse(DEFAULT_MOMENTS);
        Snapshot snapshot = new Snapshot(
                new OwnFiles(
                        folder,
                        SuiteRun.suiteVersion(),
                        moments == Survey.Scope.ALL_MOMENTS ? OptionalInt.empty() : OptionalInt.of(moments),
                        wish.images().or(() -> earlier.map(OwnFiles::images)).orElse(false),
                        new TreeMap<>()),
                reader,
                warnings);
        Map<String, Path> files = snapshot.named(earlier, UserFiles.among(wish.files(), folder));
        if (files.isEmpty()) {
            throw new InputException(
                    folder.toString(), "there is nothing to make a snapshot of; name some models or curve files");
        }
        try (Painter painter = new Painter()) {
            files.forEach((name, file) -> {
                progress.accept(snapshot.record.entries().size(), files.size());
                snapshot.add(name, file, painter);
            });
        }
        snapshot.finish();
        return snapshot;
    }

    /** A file keeps the name that it has, so that the ids of its cases last. */
    private Map<String, Path> named(Optional<OwnFiles> earlier, List<Path> wanted) {
        Map<String, Path> files = new TreeMap<>();
        Names names = new Names();
        earlier.ifPresent(own -> own.entries().keySet().forEach(name -> {
            if (Files.exists(own.locate(name))) {
                names.reserve(name);
                files.put(name, own.locate(name));
            } else {
                lines.add(own.locate(name) + " is gone, and its cases go too");
            }
        }));
        Set<String> known = files.values().stream().map(record::pathTo).collect(Collectors.toCollection(HashSet::new));
        wanted.stream()
                .filter(file -> known.add(record.pathTo(file)))
                .forEach(file -> files.put(names.next(file), file));
        return files;
    }

    private void add(String name, Path file, Painter painter) {
        UserFile content = UserFile.read(file, reader, warnings);
        Survey survey = Survey.of(
                file,
                content,
                new Survey.Scope(
                        capability -> true, record.moments().orElse(Survey.Scope.ALL_MOMENTS), true, clip -> true));
        record.entries()
                .put(name, record.describe(content instanceof UserFile.Gltf ? withBuffers(file) : List.of(file)));
        int earlierChanges = changes.size();
        Coverage coverage = survey.coverage();
        for (Survey.Part part : survey.parts()) {
            Golden golden = survey.golden(part);
            coverage.add(part.request(), golden);
            add(part.toCase(survey.profile() + "/" + name, name), golden);
        }
        if (record.images() && content instanceof UserFile.Gltf gltf) {
            SnapshotImages.draw(
                    file, gltf.model(), painter, (part, golden) -> add(part.toCase("render/" + name, name), golden));
        }
        List<Change> own = changes.subList(earlierChanges, changes.size());
        long added = own.stream()
                .filter(change -> change.description().equals(Change.NEW))
                .count();
        lines.add(file + ": "
                + (own.isEmpty()
                        ? "no golden differs"
                        : added + " new and " + (own.size() - added) + " changed goldens"));
        lines.add("  holds      " + coverage);
        survey.leftOut().forEach(gap -> lines.add("  left out   " + gap));
        own.stream()
                .filter(change -> !change.description().equals(Change.NEW))
                .forEach(change -> lines.add("  " + change));
    }

    private void add(Case asked, Golden golden) {
        if (!golden.checks().isEmpty()) {
            cases.add(asked);
            golden.toFiles(asked.id()).forEach(this::offer);
        }
    }

    private void offer(String path, byte[] content) {
        paths.add(path);
        Change.of(record.folder(), path, content).ifPresent(changes::add);
    }

    private static List<Path> withBuffers(Path model) {
        Stream<Path> buffers = GltfDocument.read(model).json().get("buffers").items().stream()
                .map(buffer -> buffer.get("uri").textOr("data:"))
                .filter(uri -> !uri.regionMatches(true, 0, "data:", 0, 5))
                .map(uri -> model.resolveSibling(InputFiles.percentDecoded(uri).replace('\\', '/')))
                .filter(Files::isRegularFile);
        return Stream.concat(Stream.of(model), buffers).toList();
    }

    /** The record of the files goes last, so that a snapshot that is cut short is seen to be out of date. */
    private void finish() {
        if (cases.isEmpty()) {
            throw new InputException(record.folder().toString(), "the files hold nothing to compare");
        }
        int earlierChanges = changes.size();
        Set<String> listed =
                CorpusFiles.listedIn(record.folder(), each -> each.input().isAsset() && Agreement.isRuleOf(each));
        Map<String, byte[]> lists = Corpus.caseLists(cases);
        paths.addAll(lists.keySet());
        // Leftovers go while the old lists still name them.
        changes.addAll(Change.leftovers(record.folder(), listed, paths));
        lists.forEach(this::offer);
        changes.forEach(change -> change.requireOwn(record.folder(), listed));
        offer(OwnFiles.FILE, record.toText().getBytes(UTF_8));
        changes.subList(earlierChanges, changes.size()).stream()
                .filter(change -> !change.description().equals(Change.NEW))
                .forEach(change ->
                        lines.add(change.content().isPresent() ? change.path() + ": differs" : change.toString()));
    }

    /** For each file, what its goldens hold, which of them differ from the folder's, and by how much. */
    public List<String> lines() {
        return List.copyOf(lines);
    }

    /** The other release that made the folder's snapshot, if its files and options are the same and all its goldens still hold. It then needs no update. */
    public Optional<String> soundRelease() {
        return OwnFiles.in(record.folder())
                .filter(stored -> !stored.release().equals(record.release())
                        && stored.moments().equals(record.moments())
                        && stored.images() == record.images()
                        && stored.entries().equals(record.entries()))
                .filter(this::stillHolds)
                .map(OwnFiles::release);
    }

    private boolean stillHolds(OwnFiles stored) {
        try (Engine reference = new AdapterEngine(new ReferenceAdapter(reader))) {
            Corpus corpus = Corpus.in(stored.folder());
            return corpus.cases().stream()
                    .allMatch(each -> Comparison.of(
                                    corpus.golden(each),
                                    WeightConvention.NORMALIZE,
                                    reference.observe(stored.locate(each.input().main()), each.request()))
                            .passes());
        } catch (InputException damaged) {
            return false;
        }
    }

    public int changeCount() {
        return changes.size();
    }

    public int caseCount() {
        return cases.size();
    }

    public void write() {
        if (OwnFiles.in(record.folder()).isEmpty()) {
            // The folder is claimed first, so that a second try may finish the first.
            AtomicFiles.write(
                    record.folder().resolve(OwnFiles.FILE),
                    new OwnFiles(record.folder(), record.release(), record.moments(), record.images(), Map.of())
                            .toText());
        }
        changes.forEach(change -> change.apply(record.folder()));
    }
}
