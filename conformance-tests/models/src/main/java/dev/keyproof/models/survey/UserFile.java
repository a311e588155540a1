package dev.keyproof.models.survey;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.gltf.GltfDocument;
import dev.keyproof.gltf.GltfReader;
import dev.keyproof.io.InputFiles;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.scene.Model;
import dev.keyproof.spline.Spline;
import dev.keyproof.spline.SplineJson;
import dev.keyproof.spline.SplineKey;
import dev.keyproof.spline.SplineSampler;
import dev.keyproof.stored.StoredAnimation;
import dev.keyproof.stored.StoredJson;
import dev.keyproof.suite.request.CurveRequest;
import dev.keyproof.tangent.TangentCurves;
import dev.keyproof.tangent.TangentJson;
import dev.keyproof.tangent.TangentKey;
import dev.keyproof.tangent.Token;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/** A file of any supported format, told apart by content. */
public sealed interface UserFile {
    /** A glTF model. */
    record Gltf(Model model) implements UserFile {}

    /** A file of named curves. */
    sealed interface CurveFile extends UserFile {
        CurveRequest.Format format();

        /** For each target, its value as JSON at any time. */
        Map<String, DoubleFunction<JsonNode>> samplers();

        /** The time of every key. */
        double[] keyTimes();
    }

    /** A StoredAnimation. Of two tracks with one target, the later is shown. */
    record Stored(StoredAnimation animation) implements CurveFile {
        @Override
        public CurveRequest.Format format() {
            return CurveRequest.Format.STORED;
        }

        @Override
        public Map<String, DoubleFunction<JsonNode>> samplers() {
            Map<String, DoubleFunction<JsonNode>> samplers = new LinkedHashMap<>();
            animation
                    .samplers()
                    .forEach(sampler ->
                            samplers.put(sampler.track().target(), time -> StoredJson.toTree(sampler.sample(time))));
            return samplers;
        }

        @Override
        public double[] keyTimes() {
            return animation.tracks().stream()
                    .flatMap(track -> track.points().stream())
                    .mapToDouble(point -> point.stamp() * animation.duration())
                    .toArray();
        }
    }

    /** A spline, whose one target is {@code value}. */
    record OfSpline(Spline spline) implements CurveFile {
        @Override
        public CurveRequest.Format format() {
            return CurveRequest.Format.SPLINE;
        }

        @Override
        public Map<String, DoubleFunction<JsonNode>> samplers() {
            SplineSampler sampler = new SplineSampler(spline);
            return Map.of("value", time -> Json.numberOrNumbers(sampler.sample(time)));
        }

        @Override
        public double[] keyTimes() {
            return spline.keys().stream().mapToDouble(SplineKey::time).toArray();
        }
    }

    /** Tangent curves. */
    record Tangent(TangentCurves curves) implements CurveFile {
        @Override
        public CurveRequest.Format format() {
            return CurveRequest.Format.TANGENT;
        }

        @Override
        public Map<String, DoubleFunction<JsonNode>> samplers() {
            Map<String, DoubleFunction<JsonNode>> samplers = new LinkedHashMap<>();
            curves.samplers()
                    .forEach((token, sampler) -> samplers.put(token, time -> TangentJson.toTree(sampler.apply(time))));
            return samplers;
        }

        @Override
        public double[] keyTimes() {
            return curves.tokens().values().stream()
                    .flatMap(token -> token instanceof Token.Curve curve ? curve.keys().stream() : Stream.empty())
                    .mapToDouble(TangentKey::time)
                    .toArray();
        }
    }

    static UserFile read(Path file, GltfReader reader, Consumer<String> warnings) {
        byte[] bytes = InputFiles.read(file);
        if (GltfDocument.isBinary(bytes)) {
            return new Gltf(reader.withWarnings(warnings).decode(GltfDocument.of(file, bytes)));
        }
        List<String> repeats = new ArrayList<>();
        JsonPlace json =
                Json.parseWithRepeats(InputFiles.decode(bytes, file.toString()), file.toString(), repeats::add);
        if (!repeats.isEmpty() && !json.get("asset").isPresent()) {
            // Only glTF says which of two members holds, so any other format gets the error.
            json = Json.parse(bytes, file.toString());
        }
        String type = json.get("type").node().asText();
        if (type.equals(SplineJson.TYPE) || type.equals(TangentJson.TYPE)) {
            return type.equals(SplineJson.TYPE)
                    ? new OfSpline(SplineJson.read(json))
                    : new Tangent(TangentJson.read(json));
        }
        if (json.get("tracks").isPresent() || json.get("duration").isPresent()) {
            return new Stored(StoredJson.read(json, warnings));
        }
        if (json.get("asset").isPresent()) {
            return new Gltf(
                    reader.withWarnings(warnings).decode(new GltfDocument(file, json, Optional.empty(), repeats)));
        }
        throw type.isEmpty()
                ? json.error(
                        "the format is unknown: glTF has \"asset\", a StoredAnimation has \"tracks\", and a curve file has \"type\": \"spline\" or \"tangent-curves\"")
                : json.get("type").expected("\"spline\" or \"tangent-curves\"");
    }
}
