package dev.keyproof.adapter;

import java.nio.file.Path;

/** An engine for the {@code gltf} profile, and for {@code render} cases that show one clip. */
public interface GltfAdapter extends Adapter {
    /**
     * Loads a .gltf or .glb file afresh, in its rest pose.
     * A user's file may have another ending, such as .vrm, so tell the two forms apart by content.
     *
     * @throws RefusedException if the engine declines the file
     */
    GltfScene load(Path file) throws Exception;

    /** Like {@link #load}, with everything converted from (x, y, z) to (x, −z, y). */
    default GltfScene loadZUp(Path file) throws Exception {
        throw new UnsupportedOperationException("the adapter does not implement loadZUp");
    }
}
