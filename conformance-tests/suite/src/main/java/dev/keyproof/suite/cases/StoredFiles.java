package dev.keyproof.suite.cases;

import dev.keyproof.io.InputException;
import dev.keyproof.io.InputFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** How a checkout and the jar keep an input that is large, or whose name is not ASCII. Engines get it as it was. */
public final class StoredFiles {
    private static final String COMPRESSED = ".gz";

    private StoredFiles() {}

    /** Where the file with this path from the corpus's root is kept. */
    public static String pathOf(String path) {
        String ascii = path.chars().allMatch(letter -> letter < 128) ? path : InputFiles.percentEncoded(path);
        return path.contains("/inputs/large/") ? ascii + COMPRESSED : ascii;
    }

    /** Whether this JVM can give a file this name. Under an ASCII locale, many cannot be. */
    public static boolean canName(String path) {
        try {
            return Path.of(path).getNameCount() > 0;
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** The bytes to keep at a path that {@link #pathOf} gave. */
    public static byte[] pack(String storedPath, byte[] content) {
        if (!storedPath.endsWith(COMPRESSED)) {
            return content;
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    /** The reverse of {@link #pack}. */
    public static byte[] unpack(String storedPath, byte[] stored) {
        if (!storedPath.endsWith(COMPRESSED)) {
            return stored;
        }
        try (GZIPInputStream in = new GZIPInputStream(new ByteArrayInputStream(stored))) {
            return in.readNBytes(InputFiles.MAX_BYTES);
        } catch (IOException e) {
            throw new InputException(storedPath, "the compressed file is damaged or truncated");
        }
    }
}
