package dev.keyproof.cli;

import dev.keyproof.curve.Interpolation;
import dev.keyproof.curve.VecArray;
import dev.keyproof.gpu.Camera;
import dev.keyproof.gpu.Coloring;
import dev.keyproof.gpu.GpuScene;
import dev.keyproof.gpu.Renderer;
import dev.keyproof.io.AtomicFiles;
import dev.keyproof.io.InputException;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Scene;
import dev.keyproof.suite.request.Png;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "render", description = "Draws a model with the GPU skinning renderer, framed automatically.")
final class RenderCommand extends Subcommand {
    private static final int MOST_FRAMES = 256;
    private static final int LARGEST_SHEET = 8192;
    private static final int LONGEST_SINGLE_ROW = 6;

    @Mixin
    private final FileOptions file = new FileOptions();

    @Option(names = "--out", paramLabel = "X.png", required = true, description = "The file to write.")
    private Path png = Path.of("");

    @Option(names = "--time", paramLabel = "T", description = "The time in seconds (default: 0).")
    private double time;

    @Option(names = "--animation", paramLabel = "INDEX|NAME", description = "The animation (default: the first).")
    private @Nullable String animation;

    @Option(
            names = "--size",
            paramLabel = "PIXELS",
            description = "The width and height of one picture (default: 512, or 256 on a sheet).")
    private @Nullable Integer size;

    @Option(
            names = {"--coloring", "--colouring"},
            paramLabel = "NAME",
            description = "shaded (the default), or a test colouring: position or normal.")
    private Coloring coloring = Coloring.SHADED;

    @Option(
            names = "--frames",
            paramLabel = "N",
            description = "A contact sheet of N pictures, evenly spaced from --time to the animation's end.")
    private int frames = 1;

    @Override
    public Integer call() {
        int side = Objects.requireNonNullElse(size, frames > 1 ? 256 : 512);
        int columns = frames <= LONGEST_SINGLE_ROW ? frames : (int) Math.ceil(Math.sqrt(2.0 * frames));
        if (frames < 1
                || frames > MOST_FRAMES
                || side < 1
                || side > Renderer.LARGEST_SIZE
                || side * columns > LARGEST_SHEET) {
            throw new InputException(
                    "options",
                    "--frames is from 1 to " + MOST_FRAMES + ", --size from 1 to " + Renderer.LARGEST_SIZE
                            + ", and a sheet at most " + LARGEST_SHEET + " pixels across");
        }
        if (!(file.read(this::warn) instanceof UserFile.Gltf gltf)) {
            throw file.error("render takes a glTF model; use 'keyproof plot' for a curve file");
        }
        Scene scene = new Scene(gltf.model());
        Clip clip = file.clip(gltf.model(), animation);
        double[] times = IntStream.range(0, frames)
                .mapToDouble(
                        frame -> Interpolation.lerp(time, Math.max(time, clip.duration()), (double) frame / frames))
                .toArray();
        AtomicFiles.write(png, Png.encode(drawSheet(scene, clip, times, side, columns)));
        out().println("Wrote " + png);
        return Main.FINE;
    }

    /** One camera for all the frames, so that motion shows. */
    private Camera frame(Scene scene, Clip clip, double[] times) {
        List<VecArray> points = new ArrayList<>();
        for (double each : times) {
            scene.pose(clip, each);
            points.addAll(Camera.worldPositions(scene));
        }
        try {
            return Camera.framing(points, Camera.THREE_QUARTER_VIEW);
        } catch (IllegalArgumentException e) {
            throw file.error(String.valueOf(e.getMessage()));
        }
    }

    private BufferedImage drawSheet(Scene scene, Clip clip, double[] times, int side, int columns) {
        Camera camera = frame(scene, clip, times);
        // The test colourings must keep their hard edges.
        int oversampling = coloring == Coloring.SHADED ? Math.min(3, Renderer.LARGEST_SIZE / side) : 1;
        int rows = (frames + columns - 1) / columns;
        BufferedImage sheet = new BufferedImage(side * columns, side * rows, BufferedImage.TYPE_INT_RGB);
        try (Renderer renderer = new Renderer();
                GpuScene loaded = renderer.load(scene);
                Progress progress = new Progress("Drawing", frames)) {
            for (int cell = 0; cell < rows * columns; cell++) {
                scene.pose(clip, times[Math.min(cell, frames - 1)]);
                BufferedImage picture = renderer.render(
                        cell < frames ? List.of(loaded) : List.of(), camera, coloring, side * oversampling);
                shrinkInto(sheet, cell % columns * side, cell / columns * side, picture, oversampling);
                progress.step(1);
            }
        }
        return sheet;
    }

    /** Averages each square of pixels. Java2D would do it too, but needs native libraries that a bare container lacks. */
    private static void shrinkInto(BufferedImage sheet, int left, int top, BufferedImage picture, int factor) {
        int[] square = new int[3 * factor * factor];
        for (int y = 0; y < picture.getHeight() / factor; y++) {
            for (int x = 0; x < picture.getWidth() / factor; x++) {
                picture.getRaster().getPixels(x * factor, y * factor, factor, factor, square);
                int[] sums = new int[3];
                for (int i = 0; i < square.length; i++) {
                    sums[i % 3] += square[i];
                }
                Arrays.setAll(sums, channel -> sums[channel] / (factor * factor));
                sheet.getRaster().setPixel(left + x, top + y, sums);
            }
        }
    }
}
