package dev.keyproof.suite.cases;

import dev.keyproof.io.InputException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Finds public assets on this machine. It never touches the network; the downloader does. */
public final class Assets {
    private final Map<String, Asset> manifest = new LinkedHashMap<>();
    private final List<Path> roots;
    private final Set<Path> verified = ConcurrentHashMap.newKeySet();

    /** Looks in each root in turn. The last is the cache, where downloads go. */
    public Assets(List<Asset> manifest, List<Path> roots) {
        manifest.forEach(asset -> this.manifest.put(asset.path(), asset));
        this.roots = roots;
    }

    /** Looks in {@code $KEYPROOF_ASSETS}, then in the user's cache. */
    public static Assets standard(List<Asset> manifest) {
        Path cache = variable("XDG_CACHE_HOME")
                .or(() -> variable("LOCALAPPDATA"))
                .orElseGet(() -> variable("HOME")
                        .orElse(Path.of(System.getProperty("user.home")))
                        .resolve(".cache"));
        return new Assets(
                manifest,
                Stream.concat(
                                variable("KEYPROOF_ASSETS").stream(),
                                Stream.of(cache.resolve("keyproof").resolve("assets")))
                        .toList());
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(value -> Path.of(value).toAbsolutePath().normalize());
    }

    public Path cache() {
        return roots.get(roots.size() - 1);
    }

    public Asset describe(String path) {
        Asset asset = manifest.get(path);
        if (asset == null) {
            throw new InputException(Corpus.ASSET_MANIFEST, "it does not list " + path);
        }
        return asset;
    }

    /** The first of the files, in a root where all of them are intact. */
    public Optional<Path> find(List<String> files) {
        return roots.stream()
                .filter(root -> files.stream().allMatch(file -> isIntact(root, file)))
                .findFirst()
                .map(root -> root.resolve(files.get(0)));
    }

    /** What must be downloaded before these cases can run. */
    public List<Asset> missingFor(List<Case> cases) {
        return cases.stream()
                .map(Case::input)
                .filter(input -> input.isAsset()
                        && !manifest.isEmpty()
                        && find(input.files()).isEmpty())
                .flatMap(input -> input.files().stream())
                .distinct()
                .filter(file -> !isIntact(cache(), file))
                .map(this::describe)
                .toList();
    }

    /** What these cases lack, and every other file of the manifest that is in no root. */
    public List<Asset> missing(List<Case> cases) {
        return Stream.concat(
                        missingFor(cases).stream(),
                        manifest.values().stream()
                                .filter(asset -> find(List.of(asset.path())).isEmpty()))
                .distinct()
                .toList();
    }

    private boolean isIntact(Path root, String file) {
        return verified.contains(root.resolve(file)) || (describe(file).isIn(root) && verified.add(root.resolve(file)));
    }
}
