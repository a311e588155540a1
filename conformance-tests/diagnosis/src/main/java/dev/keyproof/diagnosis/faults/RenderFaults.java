package dev.keyproof.diagnosis.faults;

import dev.keyproof.deform.Deformation;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.oracle.reference.Variants;
import dev.keyproof.scene.SceneNode;
import dev.keyproof.scene.Skeleton;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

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

    static List<Fault> all() {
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
