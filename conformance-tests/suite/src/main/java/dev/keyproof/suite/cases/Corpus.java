package dev.keyproof.suite.cases;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.Value;
import dev.keyproof.io.InputException;
import dev.keyproof.io.InputFiles;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.io.JsonWriter;
import dev.keyproof.suite.files.WrittenFiles;
import dev.keyproof.suite.request.Png;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rules, cases and goldens of a {@code fixtures} folder and the {@code golden-images} folder beside it. */
public final class Corpus {
    /** The version of the rule, case and golden formats. */
    public static final int FORMAT_VERSION = 1;

    public static final String ASSET_MANIFEST = "fixtures/assets.json";

    private static final Pattern OF_A_MADE_CASE =
            Pattern.compile("fixtures/(\\w+)/(?:inputs|goldens)/(\\w+/\\d+)[./].*");

    private final String name;
    private final Function<String, Optional<byte[]>> files;
    private final List<Rule> rules = new ArrayList<>();
    private final Map<String, Case> cases = new LinkedHashMap<>();
    private final Map<String, Golden> goldens = new ConcurrentHashMap<>();

    private final Optional<OwnFiles> ownFiles;

    /** Who makes each case that is not stored, by its id. */
    private final Map<String, MadeCases> makers = new HashMap<>();

    private final Map<String, Listing> listings = new LinkedHashMap<>();

    private Corpus(String name, Function<String, Optional<byte[]>> files) {
        this(name, files, Optional.empty());
    }

    private Corpus(String name, Function<String, Optional<byte[]>> files, Optional<OwnFiles> ownFiles) {
        this.ownFiles = ownFiles;
        this.name = name;
        this.files = files;
        // The first profile is as large as the rest together, so another core reads it.
        CompletableFuture<Optional<Profile>> first =
                CompletableFuture.supplyAsync(() -> readProfile(Case.PROFILES.get(0)));
        List<Profile> rest = Case.PROFILES.stream()
                .skip(1)
                .flatMap(profile -> readProfile(profile).stream())
                .toList();
        Stream.concat(Futures.await(first).stream(), rest.stream()).forEach(this::add);
        if (cases.isEmpty()) {
            throw new InputException(name + "fixtures", "there are no cases here");
        }
    }

    /** The written cases, which the suite's jar carries. */
    public static Corpus bundled() {
        return new Corpus("", path -> {
            try (InputStream in = Corpus.class.getResourceAsStream("/dev/keyproof/corpus/" + path)) {
                return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** The corpus in a checkout, an export, a snapshot, or a folder that {@code explore} wrote. */
    public static Corpus in(Path root) {
        return in(root, Map.of());
    }

    /** A corpus that is held in memory, by its files' paths. */
    public static Corpus of(Map<String, byte[]> files) {
        return new Corpus("", path -> Optional.ofNullable(files.get(path)));
    }

    /** The corpus that would be in a folder if these files, by their paths from it, were written. */
    public static Corpus in(Path root, Map<String, byte[]> newer) {
        return new Corpus(
                root + File.separator,
                path -> Optional.ofNullable(newer.get(path))
                        .or(() -> Optional.of(path)
                                .filter(StoredFiles::canName)
                                .map(root::resolve)
                                .filter(Files::exists)
                                .map(InputFiles::read)),
                OwnFiles.in(root));
    }

    /** Adds cases that are made on demand, each profile's after its stored ones, and returns this. */
    public Corpus with(MadeCases more) {
        List<Listing> added = more.listings();
        added.forEach(listing -> makers.put(listing.id(), more));
        List<Listing> all = Stream.concat(listings().stream(), added.stream())
                .sorted(Comparator.comparingInt(listing -> Case.PROFILES.indexOf(listing.profile())))
                .toList();
        listings.clear();
        all.forEach(listing -> listings.put(listing.id(), listing));
        added.stream().map(Listing::rule).distinct().forEach(rules::add);
        return this;
    }

    public static String casesPath(String profile) {
        return "fixtures/" + profile + "/cases.json";
    }

    public static String goldenPath(String id) {
        return "fixtures/" + id.replaceFirst("/", "/goldens/") + ".json";
    }

    public static String imagePath(String id) {
        return "golden-images/" + id + ".png";
    }

    /** The file that holds one profile's rules and cases. */
    public static String casesText(List<Rule> rules, List<Case> cases) {
        ObjectNode json = Json.object().put("version", FORMAT_VERSION);
        json.set("rules", Json.array(rules, Rule::toJson));
        json.set("cases", Json.array(cases, Case::toJson));
        return JsonWriter.pretty(json);
    }

    /** The cases.json of each profile that these cases have, by its path. */
    public static Map<String, byte[]> caseLists(List<Case> cases) {
        Map<String, byte[]> lists = new LinkedHashMap<>();
        cases.stream()
                .collect(Collectors.groupingBy(Case::profile, LinkedHashMap::new, Collectors.toList()))
                .forEach((profile, own) -> lists.put(
                        casesPath(profile),
                        casesText(own.stream().map(Case::rule).distinct().toList(), own)
                                .getBytes(UTF_8)));
        return lists;
    }

    /** Reads a path that stays below the folder that it starts from. */
    public static String relativePath(JsonPlace place) {
        String path = place.text();
        if (!WrittenFiles.isRelativePath(path)) {
            throw place.expected("a relative path with no \"..\"");
        }
        return path;
    }

    private record Profile(Collection<Rule> rules, List<Case> cases, List<JsonPlace> places) {}

    private Optional<Profile> readProfile(String profile) {
        return files.apply(casesPath(profile)).map(bytes -> profileOf(Json.parse(bytes, name + casesPath(profile))));
    }

    /** The cases of one cases.json. */
    static List<Case> casesIn(JsonPlace json) {
        json.get("rules").required();
        return profileOf(json).cases();
    }

    private static Profile profileOf(JsonPlace json) {
        json.requireVersion(FORMAT_VERSION);
        Map<String, Rule> byId = new LinkedHashMap<>();
        json.get("rules").list(Rule::fromJson).forEach(rule -> byId.put(rule.id(), rule));
        List<JsonPlace> places = json.get("cases").items();
        return new Profile(
                byId.values(),
                places.stream().map(place -> Case.fromJson(place, byId)).toList(),
                places);
    }

    private void add(Profile profile) {
        rules.addAll(profile.rules());
        for (int index = 0; index < profile.cases().size(); index++) {
            Case read = profile.cases().get(index);
            if (cases.put(read.id(), read) != null) {
                throw profile.places().get(index).get("id").error("another case has this id");
            }
            listings.put(read.id(), read.listing());
        }
    }

    public List<Rule> rules() {
        return List.copyOf(rules);
    }

    /** Every case's id and rule, for which none need be made. */
    public List<Listing> listings() {
        return List.copyOf(listings.values());
    }

    public List<Case> cases() {
        return casesOf(listings());
    }

    /** False for a case that is made on demand. */
    public boolean isStored(String id) {
        return cases.containsKey(id);
    }

    List<Case> casesOf(List<Listing> some) {
        return (makers.isEmpty() ? some.stream() : some.parallelStream())
                .map(listing -> get(listing.id()))
                .toList();
    }

    public Case get(String id) {
        Case found = makers.containsKey(id) ? makers.get(id).get(id) : cases.get(id);
        if (found == null) {
            throw new InputException(
                    id,
                    "there is no such case" + Selection.suggestion(id, listings())
                            + "; 'keyproof list' shows them all");
        }
        return found;
    }

    public Golden golden(Case of) {
        return goldens.computeIfAbsent(
                of.id(),
                id -> makers.containsKey(id)
                        ? makers.get(id).golden(id)
                        : Golden.fromJson(
                                json(goldenPath(id)),
                                of.request(),
                                image -> image.check(() ->
                                        new Value.Image(Png.decode(bytes("golden-images/" + relativePath(image)))))));
    }

    /** What the cases were in a release, if this corpus knows. */
    public Optional<Fingerprints> fingerprints(String release) {
        String path = Fingerprints.path(release);
        return files.apply(path).map(bytes -> Fingerprints.fromJson(Json.parse(bytes, name + path)));
    }

    public Equivalents equivalents() {
        return files.apply(Equivalents.PATH)
                .map(bytes -> Equivalents.fromJson(Json.parse(bytes, name + Equivalents.PATH)))
                .orElse(Equivalents.NONE);
    }

    /** The files of a snapshot; none for any other corpus. */
    public Optional<OwnFiles> ownFiles() {
        return ownFiles;
    }

    public List<Asset> assets() {
        return files.apply(ASSET_MANIFEST).isEmpty()
                ? List.of()
                : json(ASSET_MANIFEST)
                        .requireVersion(FORMAT_VERSION)
                        .get("assets")
                        .list(Asset::fromJson);
    }

    /** A file by its path from the corpus's root, such as {@code fixtures/gltf/cases.json}. */
    public byte[] bytes(String path) {
        String stored = StoredFiles.pathOf(path);
        return made(path)
                .or(() -> files.apply(path))
                .or(() -> files.apply(stored).map(bytes -> StoredFiles.unpack(stored, bytes)))
                .orElseThrow(() -> new InputException(
                        name + path,
                        "there is no such file; 'keyproof " + (ownFiles.isPresent() ? "snapshot" : "golden")
                                + "' makes it"));
    }

    private Optional<byte[]> made(String path) {
        Matcher parts = OF_A_MADE_CASE.matcher(path);
        String id = parts.matches() ? parts.group(1) + "/" + parts.group(2) : "";
        return Optional.ofNullable(makers.get(id))
                .map(maker -> path.equals(goldenPath(id))
                        ? golden(get(id)).toText(id).getBytes(UTF_8)
                        : maker.inputs(id).get(path.substring("fixtures/".length())));
    }

    private JsonPlace json(String path) {
        return Json.parse(bytes(path), name + path);
    }
}
