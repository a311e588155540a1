package dev.keyproof.faults;

import dev.keyproof.adapter.View;
import dev.keyproof.deform.Deformation;
import dev.keyproof.document.Accessor;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.oracle.reference.Variants;
import dev.keyproof.scene.Primitive;
import dev.keyproof.scene.SceneNode;
import dev.keyproof.scene.Skeleton;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector4d;

/** Mistakes that show only in images. */
final class RenderFaults {
    private RenderFaults() {}

    /** Draws the vertices that another deform stage gives, and leaves the numeric answers as they are. */
    private static Alteration drawing(UnaryOperator<GltfChain.Deform> change) {
        return Alteration.ofStages(models -> models.withPaint(Variants.drawingDeformedVertices(models.with(
                        models.chain().withDeform(change.apply(models.chain().deform()))))
                .paint()));
    }

    private static Alteration pixels(Recolor recolor) {
        return Alteration.ofStages(models -> models.withPaint(models.paint().andThen(image -> {
            BufferedImage changed = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_RGB);
            IntStream.range(0, image.getHeight())
                    .forEach(y -> IntStream.range(0, image.getWidth())
                            .forEach(x -> changed.setRGB(x, y, recolor.at(image, x, y))));
            return changed;
        })));
    }

    private interface Recolor {
        int at(BufferedImage image, int x, int y);
    }

    private static int toSrgb(int rgb) {
        int encoded = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            double linear = ((rgb >> shift) & 0xFF) / 255.0;
            encoded |= (int) Math.round(
                            255 * (linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055))
                    << shift;
        }
        return encoded;
    }

    /** The skin's second joint, with all below it, turns about its own z axis. */
    private static Matrix4dc withJointTurned(
            SceneNode joint, SceneNode skinned, Function<SceneNode, Matrix4dc> worldOf) {
        Skeleton skeleton = skinned.scene().skeletons().get(skinned.authored().skin());
        SceneNode pivot = skeleton.bone(Math.min(1, skeleton.size() - 1));
        if (!DeformFaults.lineage(joint).contains(pivot)) {
            return worldOf.apply(joint);
        }
        return new Matrix4d(worldOf.apply(pivot))
                .rotateZ(Math.toRadians(2))
                .mul(worldOf.apply(pivot).invertAffine(new Matrix4d()))
                .mul(worldOf.apply(joint));
    }

    /** Whether the mesh, as the file has it and where its node is, lies wholly beyond one side of the view. */
    private static boolean restsOutside(SceneNode node, View view) {
        Matrix4d toClip = new Matrix4d()
                .set(view.projectionMatrix())
                .mul(new Matrix4d().set(view.viewMatrix()))
                .mul(node.world());
        List<Vector4d> corners = node.scene().model().primitives(node.index()).stream()
                .flatMap(part -> Accessor.rows(part.vertices().positions().toArray(), 3).stream())
                .map(point -> toClip.transform(new Vector4d(new Vector3d(point), 1)))
                .toList();
        return view.cameraNode().isEmpty()
                && !corners.isEmpty()
                && (corners.stream().allMatch(point -> point.x > point.w)
                        || corners.stream().allMatch(point -> point.x < -point.w));
    }

    private static Alteration drawnPrimitives(UnaryOperator<Primitive> change) {
        return Alteration.ofModel(model -> Edits.withPrimitives(model, change));
    }

    static List<Fault> all() {
        return Stream.concat(shaders().stream(), drawLists().stream()).toList();
    }

    private static List<Fault> drawLists() {
        return List.of(
                Fault.of(
                                "render/winding-ignores-mirrors",
                                "mirrored meshes are culled inside out",
                                "Flip the front face where the world matrix has a negative determinant.",
                                Alteration.ofStages(models -> Variants.drawingDeformedVertices(models, false)))
                        .seenIn("bevyengine/bevy/issues/4738"),
                Fault.of(
                                "render/culled-by-rest-bounds",
                                "a mesh is culled by the bounds that it has before deforming",
                                "Update the bounds from the joints and the morph weights.",
                                Alteration.ofStages(models -> models.withPaint((scenes, view) -> {
                                    List<SceneNode> culled = scenes.stream()
                                            .flatMap(scene -> scene.shownNodes().stream())
                                            .filter(node -> restsOutside(node, view))
                                            .toList();
                                    culled.forEach(node -> node.setVisible(false));
                                    BufferedImage image = models.paint().apply(scenes, view);
                                    culled.forEach(node -> node.setVisible(true));
                                    return image;
                                })))
                        .seenIn("bevyengine/bevy/issues/4971"),
                Fault.of(
                        "render/magnification-as-whole-width",
                        "an orthographic camera's xmag and ymag are taken for its whole width and height",
                        "They are half of those.",
                        Alteration.ofObjectsWith(
                                "xmag",
                                camera -> camera.put("xmag", camera.path("xmag").asDouble() / 2)
                                        .put("ymag", camera.path("ymag").asDouble() / 2))),
                Fault.of(
                        "render/missing-normals-point-along-z",
                        "a mesh without normals gets (0, 0, 1) at every vertex",
                        "Use each face's own normal.",
                        drawnPrimitives(part -> part.vertices().normals().isPresent()
                                ? part
                                : part.withVertices(
                                        part.vertices()
                                                .with(
                                                        part.vertices().positions(),
                                                        Optional.of(part.vertices()
                                                                .positions()
                                                                .map(any -> new double[] {0, 0, 1}))),
                                        part.morphTargets()))),
                Fault.of(
                                "render/lines-drawn-as-a-strip",
                                "separate lines are joined into a strip",
                                "Mode 1 is separate lines, and mode 3 a strip.",
                                drawnPrimitives(part -> part.topology() == Primitive.Topology.LINES
                                        ? part.withIndices(Primitive.Topology.LINE_STRIP, part.indices())
                                        : part))
                        .recommended(),
                Fault.of(
                        "render/all-scenes-drawn",
                        "the nodes of every scene are drawn",
                        "Draw only the scene that the file names.",
                        Alteration.ofJson(document -> document.remove(List.of("scene", "scenes")))));
    }

    private static List<Fault> shaders() {
        return List.of(
                Fault.of(
                        "render/skin-before-morph",
                        "the shader adds morph targets after skinning",
                        "Morph first.",
                        drawing(deform -> DeformFaults.skinBeforeMorph())),
                Fault.of(
                        "render/joint-off-by-2-degrees",
                        "one joint is turned by 2 degrees",
                        "Compare the uploaded joint matrices with the CPU's.",
                        drawing(deform -> (node, primitive, worldOf) -> deform.apply(
                                node,
                                primitive,
                                Deformation.isSkinned(node, primitive)
                                        ? joint -> withJointTurned(joint, node, worldOf)
                                        : worldOf))),
                Fault.of(
                        "render/lightest-influence-dropped",
                        "the shader drops each vertex's lightest influence",
                        "Sum all four slots.",
                        drawing(deform -> (node, primitive, worldOf) -> deform.apply(
                                node,
                                Edits.withSkinWeights(
                                        primitive,
                                        weights -> Edits.keepHeaviest(weights, (int) Math.max(
                                                1,
                                                Arrays.stream(weights)
                                                                .filter(weight -> weight > 0)
                                                                .count()
                                                        - 1))),
                                worldOf))),
                Fault.of(
                                "render/normals-not-skinned",
                                "the shader does not skin normals",
                                "Turn normals by the skin matrix too.",
                                drawing(DeformFaults::withUnskinnedNormals))
                        .seenIn("Moguri/panda3d-simplepbr/issues/33"),
                Fault.of(
                                "render/joints-past-128-lost",
                                "joints past the 128th are drawn with the last that fits",
                                "Keep larger skeletons in a texture.",
                                drawing(deform -> (node, primitive, worldOf) -> deform.apply(node, primitive, joint -> {
                                    List<Integer> joints = Deformation.isSkinned(node, primitive)
                                            ? node.scene()
                                                    .model()
                                                    .skins()
                                                    .get(node.authored().skin())
                                                    .joints()
                                            : List.of();
                                    return worldOf.apply(
                                            joints.indexOf(joint.index()) >= 128
                                                    ? node.scene().node(joints.get(127))
                                                    : joint);
                                })))
                        .recommended()
                        .seenIn("SaschaWillems/Vulkan-glTF-PBR/issues/14"),
                Fault.of(
                        "render/upside-down",
                        "the image's rows are in OpenGL's order",
                        "Put the first row at the top.",
                        pixels((image, x, y) -> image.getRGB(x, image.getHeight() - 1 - y))),
                Fault.of(
                        "render/srgb-output",
                        "colours are converted to sRGB",
                        "Turn off colour-space conversion and tone mapping.",
                        pixels((image, x, y) -> toSrgb(image.getRGB(x, y)))),
                Fault.of(
                        "render/red-and-blue-swapped",
                        "the red and blue channels are swapped",
                        "Read the pixels back in the order that the image expects.",
                        pixels((image, x, y) -> Integer.reverseBytes(image.getRGB(x, y) << 8))));
    }
}
