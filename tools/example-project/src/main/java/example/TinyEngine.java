package example;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;

/** Stands in for your engine. It plays float channels of embedded .gltf files, and has one deliberate mistake. */
public final class TinyEngine {
    private static final Map<String, double[]> DEFAULTS = Map.of(
            "translation", new double[3], "rotation", new double[] {0, 0, 0, 1}, "scale", new double[] {1, 1, 1});

    private final JsonNode gltf;
    private final Map<String, double[]> animated = new HashMap<>();

    public TinyEngine(Path file) throws IOException {
        gltf = new ObjectMapper().readTree(file.toFile());
    }

    public double[] get(int node, String path) {
        JsonNode authored = gltf.at("/nodes/" + node + "/" + path);
        return animated.getOrDefault(
                node + path,
                authored.isArray() ? new ObjectMapper().convertValue(authored, double[].class) : DEFAULTS.get(path));
    }

    public void seek(int animation, double time) {
        JsonNode clip = gltf.at("/animations/" + animation);
        for (JsonNode channel : clip.path("channels")) {
            JsonNode sampler = clip.at("/samplers/" + channel.get("sampler"));
            String path = channel.at("/target/path").asText();
            double[] value = sample(
                    read(sampler.get("input")),
                    read(sampler.get("output")),
                    sampler.path("interpolation").asText(),
                    path.equals("rotation"),
                    time);
            animated.put(channel.at("/target/node") + path, value);
        }
    }

    private static double[] sample(double[][] times, double[][] values, String mode, boolean rotation, double time) {
        int key = 0;
        while (key + 1 < times.length && times[key + 1][0] <= time) {
            key++;
        }
        int next = Math.min(key + 1, times.length - 1);
        double u = next == key || mode.equals("STEP")
                ? 0
                : Math.max(0, (time - times[key][0]) / (times[next][0] - times[key][0]));
        double[] value = new double[values[0].length];
        for (int i = 0; i < value.length; i++) {
            // The mistake: both tangents should be multiplied by the time between the keys.
            value[i] = mode.equals("CUBICSPLINE")
                    ? hermite(
                            values[3 * key + 1][i],
                            values[3 * key + 2][i],
                            values[3 * next + 1][i],
                            values[3 * next][i],
                            u)
                    : values[key][i] + u * (values[next][i] - values[key][i]);
        }
        double length =
                rotation ? Math.sqrt(Arrays.stream(value).map(x -> x * x).sum()) : 1;
        return Arrays.stream(value).map(x -> x / length).toArray();
    }

    private static double hermite(double from, double out, double to, double in, double u) {
        return from + (to - from) * u * u * (3 - 2 * u) + u * (1 - u) * (out * (1 - u) - in * u);
    }

    private double[][] read(JsonNode index) {
        JsonNode accessor = gltf.at("/accessors/" + index);
        JsonNode view = gltf.at("/bufferViews/" + accessor.get("bufferView"));
        String uri = gltf.at("/buffers/" + view.get("buffer") + "/uri").asText();
        ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(uri.substring(uri.indexOf(',') + 1)))
                .position(view.path("byteOffset").asInt()
                        + accessor.path("byteOffset").asInt())
                .order(ByteOrder.LITTLE_ENDIAN);
        String type = accessor.get("type").asText();
        double[][] rows = new double[accessor.get("count").asInt()][type.startsWith("VEC") ? type.charAt(3) - '0' : 1];
        for (double[] row : rows) {
            Arrays.setAll(row, unused -> bytes.getFloat());
        }
        return rows;
    }
}
