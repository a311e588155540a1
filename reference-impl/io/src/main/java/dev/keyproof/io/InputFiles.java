package dev.keyproof.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Reads users' files: bounded in size, and as text in any Unicode encoding. */
public final class InputFiles {
    /** The largest file that is read. */
    public static final int MAX_BYTES = 1 << 30;

    private static final byte[] LFS_POINTER = "version https://git-lfs".getBytes(UTF_8);

    private static final Pattern BARE_PERCENT = Pattern.compile("%(?![0-9a-fA-F]{2})");

    private InputFiles() {}

    /** The file's bytes. Refuses anything but a regular file, an empty file, and a Git LFS pointer. */
    public static byte[] read(Path file) {
        String name = file.toString();
        try {
            long size = Files.size(file);
            if (!Files.isRegularFile(file)) {
                throw new InputException(
                        name, Files.isDirectory(file) ? "is a folder, not a file" : "is not a regular file");
            }
            if (size == 0) {
                throw new InputException(name, "the file is empty");
            }
            if (size > MAX_BYTES) {
                throw new InputException(name, "the file has " + size + " bytes; the limit is " + MAX_BYTES);
            }
            byte[] bytes = Files.readAllBytes(file);
            if (startsWith(bytes, LFS_POINTER)) {
                throw new InputException(name, "this is a Git LFS pointer, not the file itself; run 'git lfs pull'");
            }
            return bytes;
        } catch (IOException e) {
            throw InputException.cannot("read", file, e);
        }
    }

    /** Whether {@code bytes} begins with {@code prefix}. */
    public static boolean startsWith(byte[] bytes, byte[] prefix) {
        return bytes.length >= prefix.length && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
    }

    /** Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. A legacy code page is never guessed. */
    public static String decode(byte[] bytes, String file) {
        Charset charset = encodingOf(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
        text.flip();
        if (result.isError()) {
            long line = 1 + text.chars().filter(c -> c == '\n').count();
            throw new InputException(
                    file, "line " + line, "the text is not valid " + charset + "; save the file as UTF-8");
        }
        while (text.hasRemaining() && text.charAt(0) == '\uFEFF') {
            text.get();
        }
        return text.toString();
    }

    /** Every format starts with an ASCII character, so without a mark the zero bytes give the encoding away. */
    private static Charset encodingOf(byte[] bytes) {
        if (bytes.length < 4) {
            return UTF_8;
        }
        if (bytes[0] == 0 && bytes[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (bytes[2] == 0 && bytes[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        if (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)) {
            return StandardCharsets.UTF_16LE;
        }
        return UTF_8;
    }

    /** A file in a folder that exists. Under an ASCII locale, Java can name one with accents only by way of a URI. */
    public static Path resolve(Path folder, String name) {
        try {
            return folder.resolve(name);
        } catch (InvalidPathException e) {
            return Path.of(URI.create(folder.toUri() + percentEncoded(name)));
        }
    }

    /** A path in ASCII, as a URI would hold it. */
    public static String percentEncoded(String path) {
        return URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
    }

    /** The reverse. A plus sign is itself in a path, and so is a percent sign that starts no escape. */
    public static String percentDecoded(String text) {
        return text.indexOf('%') < 0
                ? text
                : URLDecoder.decode(BARE_PERCENT.matcher(text).replaceAll("%25").replace("+", "%2B"), UTF_8);
    }
}
