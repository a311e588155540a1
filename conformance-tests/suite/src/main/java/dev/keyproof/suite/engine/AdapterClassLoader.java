package dev.keyproof.suite.engine;

import dev.keyproof.adapter.Adapter;
import dev.keyproof.io.InputException;
import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Loads a user's adapter and engine. Their classes come before this jar's, or someone testing their own build of
 * jMonkeyEngine would be given the verdict on ours. Only the adapter interfaces are shared.
 */
public final class AdapterClassLoader extends URLClassLoader {
    private final String classpath;

    public AdapterClassLoader(String classpath) {
        super(
                Arrays.stream(classpath.split(File.pathSeparator, -1))
                        .filter(entry -> !entry.isBlank())
                        .flatMap(AdapterClassLoader::expand)
                        .map(AdapterClassLoader::url)
                        .toArray(URL[]::new),
                ClassLoader.getPlatformClassLoader());
        this.classpath = classpath;
    }

    String classpath() {
        return classpath;
    }

    /** As for java itself, folder/* means every jar in the folder. */
    private static Stream<File> expand(String entry) {
        File file = new File(entry.endsWith("*") ? entry.substring(0, entry.length() - 1) + "." : entry);
        if (!file.exists()) {
            throw new InputException("--classpath", entry, "there is no such file or folder");
        }
        return entry.endsWith("*")
                ? Arrays.stream(Objects.requireNonNullElse(
                                file.listFiles((folder, name) -> name.endsWith(".jar")), new File[0]))
                        .sorted()
                : Stream.of(file);
    }

    private static URL url(File file) {
        try {
            return file.toURI().toURL();
        } catch (MalformedURLException e) {
            throw InputException.cannot("use", file.toPath(), e);
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        boolean shared = name.startsWith(Adapter.class.getPackageName() + ".")
                || findResource(name.replace('.', '/') + ".class") == null;
        return shared ? Adapter.class.getClassLoader().loadClass(name) : super.findClass(name);
    }
}
