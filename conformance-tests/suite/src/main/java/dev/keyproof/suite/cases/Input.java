package dev.keyproof.suite.cases;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import java.util.List;

/**
 * The files of a case. The first is given to the engine, which may open the others from beside it.
 *
 * @param isAsset whether the paths are in the manifest of public assets, or below the fixtures folder
 */
public record Input(boolean isAsset, List<String> files) {
    static Input fromJson(JsonPlace json) {
        List<String> files = json.get("files").required().list(Corpus::relativePath);
        if (files.isEmpty()) {
            throw json.get("files").error("a case needs at least one file");
        }
        return new Input(
                json.get("source").oneOf(new String[] {"fixture", "asset"}).equals("asset"), files);
    }

    JsonNode toJson() {
        return Json.object().put("source", isAsset ? "asset" : "fixture").set("files", Json.strings(files));
    }

    public String main() {
        return files.get(0);
    }

    /** Whether this JVM can give every file its name. */
    public boolean canBeNamed() {
        return files.stream().allMatch(StoredFiles::canName);
    }
}
