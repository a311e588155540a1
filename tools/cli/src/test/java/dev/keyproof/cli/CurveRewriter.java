package dev.keyproof.cli;

import dev.keyproof.spline.SplineJson;
import dev.keyproof.stored.StoredJson;
import dev.keyproof.tangent.TangentJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Reads a curve file with the library and writes it again. {@code tools/compatibility/record} runs this file alone
 * against a released jar, so it uses no other test class.
 */
final class CurveRewriter {
    private CurveRewriter() {}

    public static void main(String[] folders) throws IOException {
        for (String folder : folders) {
            Files.writeString(Path.of(folder, "written.json"), rewrite(Path.of(folder, "unversioned.json")));
        }
    }

    /** The format of the curve files in a folder, which is how its name starts. */
    static String format(Path folder) {
        return folder.getFileName().toString().replaceFirst("-.*", "");
    }

    static String rewrite(Path file) {
        return switch (format(file.getParent())) {
            case "stored" -> StoredJson.toJson(StoredJson.read(file, warning -> {}));
            case "spline" -> SplineJson.toJson(SplineJson.read(file));
            case "tangent" -> TangentJson.toJson(TangentJson.read(file));
            default -> throw new IllegalArgumentException(file + " is in no format's folder");
        };
    }
}
