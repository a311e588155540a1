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
import dev.keyproof.scene.Model;
import dev.keyproof.scene.Scene;
import dev.keyproof.scene.SceneNode;
import dev.keyproof.suite.cases.Metric;
import dev.keyproof.suite.request.Png;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "render", description = "Draws a model with the GPU skinning renderer, framed automatically.")
final class RenderCommand extends Subcommand {
    private static final int MOST_FRAMES = 256;
    private static final int LARGEST_SHEET = 8192;
    private static final int LONGEST_SINGLE_ROW = 6;

    @Parameters(paramLabel = "MODEL", description = "A .gltf or .glb file.")
    private Path file = Path.of("");

    @Mixin
    private final ReaderOptions reader = new ReaderOptions();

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

    @Option(
            names = "--view",
            paramLabel = "NAME",
            description = "three-quarter (the default), front, back, left, right, top or bottom.")
    private Viewpoint view = Viewpoint.THREE_QUARTER;

    @Option(
            names = "--labels",
            negatable = true,
            description = "Writes its time into each picture (default: on a shaded sheet).")
    private @Nullable Boolean labels;

    @Option(
            names = "--skeleton",
            description = "Draws the joints and bones over the mesh. A model without meshes always has them.")
    private boolean skeleton;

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
        Scene scene = new Scene(
                reader.model(file, this::warn, "render takes a glTF model; use 'keyproof plot' for a curve file"));
        Clip clip = Clips.chosen(file, scene.model(), animation);
        double[] times = IntStream.range(0, frames)
                .mapToDouble(
                        frame -> Interpolation.lerp(time, Math.max(time, clip.duration()), (double) frame / frames))
                .toArray();
        AtomicFiles.write(png, Png.encode(drawSheet(scene, clip, times, side, columns)));
        out().println("Wrote " + png);
        return Main.FINE;
    }

    /** The joints of the skins; in a model that has none, every node. */
    private static Set<SceneNode> jointsOf(Scene scene) {
        Model model = scene.model();
        Set<Integer> joints =
                model.skins().stream().flatMap(skin -> skin.joints().stream()).collect(Collectors.toSet());
        return model.subtrees(model.sceneRoots()).stream()
                .filter(node -> joints.isEmpty() || joints.contains(node))
                .map(scene::node)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** One camera for all the frames, so that motion shows. */
    private Camera frame(Scene scene, Clip clip, double[] times, Set<SceneNode> joints) {
        List<VecArray> points = new ArrayList<>();
        for (double each : times) {
            scene.pose(clip, each);
            points.addAll(Camera.worldPositions(scene));
            joints.forEach(joint -> points.add(VecArray.of(
                    3, joint.world().m30(), joint.world().m31(), joint.world().m32())));
        }
        if (!joints.isEmpty() && points.stream().distinct().count() == 1) {
            // A lone point has no extent to frame.
            points.addAll(List.of(
                    points.get(0)
                            .map(point -> Arrays.stream(point).map(x -> x - 1).toArray()),
                    points.get(0)
                            .map(point -> Arrays.stream(point).map(x -> x + 1).toArray())));
        }
        try {
            return Camera.framing(points, view.toward);
        } catch (IllegalArgumentException e) {
            throw new InputException(file.toString(), String.valueOf(e.getMessage()));
        }
    }

    private BufferedImage drawSheet(Scene scene, Clip clip, double[] times, int side, int columns) {
        boolean hasMeshes = scene.model().subtrees(scene.model().sceneRoots()).stream()
                .anyMatch(node -> !scene.model().primitives(node).isEmpty());
        Set<SceneNode> joints = skeleton || !hasMeshes ? jointsOf(scene) : Set.of();
        Camera camera = frame(scene, clip, times, joints);
        BufferedImage sheet = new BufferedImage(
                side * columns, side * ((frames + columns - 1) / columns), BufferedImage.TYPE_INT_RGB);
        IntFunction<BufferedImage> cell =
                index -> sheet.getSubimage(index % columns * side, index / columns * side, side, side);
        if (hasMeshes) {
            drawMeshes(
                    scene, index -> scene.pose(clip, times[index]), camera, cell, sheet.getHeight() / side * columns);
        }
        for (int index = 0; index < frames; index++) {
            scene.pose(clip, times[index]);
            Sketching sketching = new Sketching(cell.apply(index));
            sketching.skeleton(joints, camera);
            if (Objects.requireNonNullElse(labels, frames > 1 && coloring == Coloring.SHADED)) {
                sketching.label(Metric.DISTANCE.describe(times[index]) + " s");
            }
        }
        return sheet;
    }

    /** The cells after the last frame get the background. */
    private void drawMeshes(Scene scene, IntConsumer pose, Camera camera, IntFunction<BufferedImage> cell, int cells) {
        int side = cell.apply(0).getWidth();
        // The test colourings must keep their hard edges.
        int oversampling = coloring == Coloring.SHADED ? Math.min(3, Renderer.LARGEST_SIZE / side) : 1;
        try (Renderer renderer = new Renderer();
                GpuScene loaded = renderer.load(scene);
                Progress progress = new Progress("Drawing", cells)) {
            for (int index = 0; index < cells; index++) {
                pose.accept(Math.min(index, frames - 1));
                shrinkInto(
                        cell.apply(index),
                        renderer.render(
                                index < frames ? List.of(loaded) : List.of(), camera, coloring, side * oversampling),
                        oversampling);
                progress.step(1);
            }
        }
    }

    /** Averages each square of pixels. Java2D would do it too, but needs native libraries that a bare container lacks. */
    private static void shrinkInto(BufferedImage cell, BufferedImage picture, int factor) {
        int[] square = new int[3 * factor * factor];
        for (int y = 0; y < picture.getHeight() / factor; y++) {
            for (int x = 0; x < picture.getWidth() / factor; x++) {
                picture.getRaster().getPixels(x * factor, y * factor, factor, factor, square);
                int[] sums = new int[3];
                for (int i = 0; i < square.length; i++) {
                    sums[i % 3] += square[i];
                }
                Arrays.setAll(sums, channel -> sums[channel] / (factor * factor));
                cell.getRaster().setPixel(x, y, sums);
            }
        }
    }
}
