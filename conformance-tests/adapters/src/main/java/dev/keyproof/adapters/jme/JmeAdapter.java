package dev.keyproof.adapters.jme;

import com.jme3.system.JmeVersion;
import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.GltfAdapter;
import dev.keyproof.adapter.GltfScene;
import dev.keyproof.adapter.MixerAdapter;
import dev.keyproof.adapter.Playback;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * jMonkeyEngine. It morphs only in shaders, so morphed vertices are not declared. Neither are blending and fades: its
 * BlendAction stretches two clips to one length, and its transitions leave the old clip's pose standing still. It has
 * no animation listeners, and no loader for pointers, visibility, instances or Draco.
 */
public final class JmeAdapter implements GltfAdapter, MixerAdapter {
    /** Held here because loggers are only weakly referenced. */
    private static final Logger JME_LOG = Logger.getLogger("com.jme3");

    private final JmeLoader loader;

    public JmeAdapter() {
        JME_LOG.setLevel(Level.OFF);
        loader = new JmeLoader();
    }

    @Override
    public String name() {
        return "jMonkeyEngine";
    }

    @Override
    public String version() {
        return JmeVersion.VERSION_FULL;
    }

    @Override
    public Set<Capability> capabilities() {
        return EnumSet.of(
                Capability.LOCAL_TRANSFORMS,
                Capability.MORPH_WEIGHTS,
                Capability.WORLD_MATRICES,
                Capability.JOINT_MATRICES,
                Capability.VERTICES,
                Capability.NORMALS,
                Capability.TANGENTS,
                Capability.CAMERAS,
                Capability.CLIP_SWITCHING,
                Capability.COPIES,
                Capability.PLAYBACK,
                Capability.LOOP_ONCE,
                Capability.MASKS,
                Capability.ATTACHMENTS,
                Capability.ACTION_STATE,
                Capability.REPEAT_COUNT);
    }

    @Override
    public GltfScene load(Path file) throws IOException {
        return new JmePose(loader.load(file));
    }

    @Override
    public Playback open(Path file) throws IOException {
        return new JmePlayback(loader.load(file), loader);
    }
}
