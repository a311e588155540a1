package dev.keyproof.oracle.reference;

import dev.keyproof.adapter.UnavailableException;
import dev.keyproof.deform.Deformation;
import dev.keyproof.document.GltfFile;
import dev.keyproof.document.GltfOpener;
import dev.keyproof.gltf.GltfReader;
import dev.keyproof.meshopt.NativeMeshopt;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.Primitive;
import dev.keyproof.scene.Scene;
import dev.keyproof.scene.SceneNode;
import dev.keyproof.scene.Track;
import dev.keyproof.scene.Vertices;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.joml.Matrix4dc;

/**
 * The reference's stages from a file to vertices. Golden generation and the faulty engines each replace one stage, and
 * so need no switch inside the reference.
 */
public record GltfChain(
        Function<Path, Model> decode,
        Animate animate,
        Function<SceneNode, Matrix4dc> compose,
        Palette palette,
        Deform deform,
        Predicate<SceneNode> visible) {
    public static final Clip NO_CLIP = new Clip("", List.of());

    /** Warnings about harmless violations are of no interest while judging. */
    public static final GltfReader READER = new GltfReader()
            .withWarnings(warning -> {})
            .withMeshopt(GltfChain::decodeMeshopt)
            .withDraco(OptionalDraco.DECODER);

    /** For users' own files: without a Draco decoder, all but their compressed meshes is still read. */
    public static final GltfReader FORGIVING_READER = READER.withDraco(OptionalDraco.SPOILING_ONLY_MESHES);

    public static final GltfChain REFERENCE = new GltfChain(
            READER::read,
            Scene::pose,
            SceneNode::composeWorld,
            (node, worldOf) ->
                    node.scene().skeletons().get(node.authored().skin()).jointMatrices(worldOf),
            (node, primitive, worldOf) ->
                    Deformation.toWorld(Deformation.morphed(node, primitive), node, primitive, worldOf),
            SceneNode::isVisible);

    /** Sets a scene's local values from a clip. */
    public interface Animate {
        void pose(Scene scene, Clip clip, double time);
    }

    /** Evaluates one track. */
    public interface Sample {
        double[] at(Track track, double time);
    }

    /** Gives the joint matrices that a skinned node reports. */
    public interface Palette {
        List<Matrix4dc> of(SceneNode node, Function<SceneNode, Matrix4dc> worldOf);
    }

    /** Gives one primitive's vertices in world space. */
    public interface Deform {
        Vertices apply(SceneNode node, Primitive primitive, Function<SceneNode, Matrix4dc> worldOf);
    }

    public GltfChain withDecode(Function<Path, Model> stage) {
        return new GltfChain(stage, animate, compose, palette, deform, visible);
    }

    public GltfChain withAnimate(Animate stage) {
        return new GltfChain(decode, stage, compose, palette, deform, visible);
    }

    /** Replaces the part of the animate stage that evaluates each track. */
    public GltfChain withSample(Sample stage) {
        return withAnimate((scene, clip, time) -> {
            scene.resetToRest();
            clip.tracks().forEach(track -> scene.node(track.node()).set(track.property(), stage.at(track, time)));
            clip.pointerTracks().forEach(track -> track.target().write(scene, track.sample(time)));
        });
    }

    public GltfChain withCompose(Function<SceneNode, Matrix4dc> stage) {
        return new GltfChain(decode, animate, stage, palette, deform, visible);
    }

    public GltfChain withDeform(Deform stage) {
        return new GltfChain(decode, animate, compose, palette, stage, visible);
    }

    public GltfChain withPalette(Palette stage) {
        return new GltfChain(decode, animate, compose, stage, deform, visible);
    }

    public GltfChain withVisible(Predicate<SceneNode> stage) {
        return new GltfChain(decode, animate, compose, palette, deform, stage);
    }

    /** A file that {@link #READER} can read, as a document to edit; none if it cannot be edited. */
    public static Optional<GltfFile> openForEditing(Path file) {
        return GltfOpener.open(file, GltfChain::decodeMeshopt, OptionalDraco.DECODER);
    }

    /** Throws {@link UnavailableException} without the decoder. */
    public static byte[] decodeMeshopt(byte[] compressed, int count, int byteStride, String mode, String filter) {
        try {
            OptionalModules.require("meshopt", "NativeMeshopt");
            return new NativeMeshopt().decode(compressed, count, byteStride, mode, filter);
        } catch (LinkageError e) {
            throw new UnavailableException(
                    "meshopt decoding needs the keyproof-meshopt module, and LWJGL's natives of its version for this system");
        }
    }
}
