package dev.keyproof.adapters.jme;

import com.jme3.anim.Joint;
import com.jme3.anim.util.HasLocalTransform;
import com.jme3.asset.AssetInfo;
import com.jme3.asset.AssetKey;
import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetLoader;
import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.ModelKey;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.material.MaterialDef;
import com.jme3.math.Matrix4f;
import com.jme3.plugins.json.JsonElement;
import com.jme3.plugins.json.JsonObject;
import com.jme3.scene.Spatial;
import com.jme3.scene.plugins.gltf.GlbLoader;
import com.jme3.scene.plugins.gltf.GltfLoader;
import com.jme3.scene.plugins.gltf.GltfUtils;
import com.jme3.texture.Image;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import com.jme3.util.TempVars;
import dev.keyproof.adapter.RefusedException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Runs jME's model loaders unchanged, and notes which object each node index became, since jME itself keeps only names. */
final class JmeLoader {
    private static final AssetKey<MaterialDef> LIGHTING = new AssetKey<>("Common/MatDefs/Light/PBRLighting.j3md");

    private final AssetManager assets = new DesktopAssetManager(true);
    private final Map<Integer, HasLocalTransform> nodes = new HashMap<>();
    private final List<JmeModel.Clip> clips = new ArrayList<>();

    /** Parsing it again for each file would take longer than loading most of them. */
    private final MaterialDef lighting = assets.loadAsset(LIGHTING);

    JmeLoader() {
        assets.registerLoader(BlankImages.class, "png", "jpg", "jpeg");
    }

    /** Stands in for the image decoders: no case looks at a texture, and some take seconds to decode. */
    public static final class BlankImages implements AssetLoader {
        @Override
        public Image load(AssetInfo file) {
            return new Image(Image.Format.RGBA8, 1, 1, BufferUtils.createByteBuffer(4), ColorSpace.sRGB);
        }
    }

    JmeModel load(Path file) throws IOException {
        String folder = String.valueOf(file.toAbsolutePath().getParent());
        String name = String.valueOf(file.getFileName());
        forgetTemporaries();
        nodes.clear();
        clips.clear();
        assets.clearCache();
        assets.addToCache(LIGHTING, lighting);
        assets.registerLocator(folder, FileLocator.class);
        try {
            GltfLoader loader = isBinary(file) ? new NotingGlbLoader() : new NotingGltfLoader();
            Spatial root = (Spatial) loader.load(assets.locateAsset(new ModelKey(name)));
            // The asset manager would hand out a clone, which has no parent. Only a root updates the nodes below it.
            root.removeFromParent();
            return new JmeModel(root, Map.copyOf(nodes), List.copyOf(clips));
        } catch (AssetLoadException e) {
            throw new RefusedException(
                    String.valueOf(e.getCause() == null ? e : e.getCause()).strip());
        } finally {
            assets.unregisterLocator(folder, FileLocator.class);
        }
    }

    /** jME has five sets of temporary vectors for each thread, and loses one to every exception. That would spoil later files. */
    private static void forgetTemporaries() {
        try {
            Field stacks = TempVars.class.getDeclaredField("varsLocal");
            stacks.setAccessible(true);
            ((ThreadLocal<?>) Objects.requireNonNull(stacks.get(null))).remove();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this jME keeps its temporaries elsewhere", e);
        }
    }

    /** jME's asset manager goes by the name, and knows neither .vrm nor .vrma. */
    private static boolean isBinary(Path file) throws IOException {
        try (InputStream content = Files.newInputStream(file)) {
            return new String(content.readNBytes(4), StandardCharsets.ISO_8859_1).equals("glTF");
        }
    }

    private <T> T note(int index, T loaded) {
        if (loaded instanceof HasLocalTransform node) {
            nodes.putIfAbsent(index, node);
        }
        return loaded;
    }

    private void noteClip(JsonObject document, int index) {
        JsonObject animation = document.getAsJsonArray("animations").get(index).getAsJsonObject();
        String name = GltfUtils.getAsString(animation, "name");
        Set<Integer> moved = new HashSet<>();
        for (JsonElement channel : animation.getAsJsonArray("channels")) {
            JsonObject target = channel.getAsJsonObject().getAsJsonObject("target");
            if (target.has("node") && !target.get("path").getAsString().equals("weights")) {
                moved.add(target.get("node").getAsInt());
            }
        }
        clips.add(new JmeModel.Clip(name == null ? "anim_" + index : name, moved));
    }

    private final class NotingGltfLoader extends GltfLoader {
        @Override
        public Object readNode(int index) throws IOException {
            return note(index, super.readNode(index));
        }

        @Override
        public Joint readNodeAsBone(int index, int joint, int skin, Matrix4f inverseBind) throws IOException {
            return note(index, super.readNodeAsBone(index, joint, skin, inverseBind));
        }

        @Override
        public void readAnimation(int index) throws IOException {
            noteClip(getDocRoot(), index);
            super.readAnimation(index);
        }
    }

    private final class NotingGlbLoader extends GlbLoader {
        @Override
        public Object readNode(int index) throws IOException {
            return note(index, super.readNode(index));
        }

        @Override
        public Joint readNodeAsBone(int index, int joint, int skin, Matrix4f inverseBind) throws IOException {
            return note(index, super.readNodeAsBone(index, joint, skin, inverseBind));
        }

        @Override
        public void readAnimation(int index) throws IOException {
            noteClip(getDocRoot(), index);
            super.readAnimation(index);
        }
    }
}
