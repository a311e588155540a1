package dev.keyproof.suite.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** SHA-256, in hexadecimal. */
public final class Hashes {
    private Hashes() {}

    public static String of(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }

    /** Git may change the ends of a text's lines, which changes nothing else. */
    public static String ofText(byte[] content) {
        return of(new String(content, ISO_8859_1).replace("\r\n", "\n").getBytes(ISO_8859_1));
    }
}
