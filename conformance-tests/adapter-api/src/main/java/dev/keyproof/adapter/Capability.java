package dev.keyproof.adapter;

import java.util.Locale;

/** Something that an engine can be asked. {@link #toString()} gives the name that cases and the protocol use. */
public enum Capability {
    /** {@link Pose#translation}, {@link Pose#rotation} and {@link Pose#scale}. */
    LOCAL_TRANSFORMS,
    /** {@link Pose#weights}. */
    MORPH_WEIGHTS,
    /** {@link Pose#worldMatrix}. */
    WORLD_MATRICES,
    /** {@link Pose#positions}, of rigid and skinned meshes. */
    VERTICES,
    /** Positions and normals include morphing. */
    MORPHED_VERTICES,
    /** {@link Pose#normals}. */
    NORMALS,
    /** Files that use KHR_mesh_quantization. */
    MESH_QUANTIZATION,
    /** Both {@link #EXT_MESHOPT} and {@link #KHR_MESHOPT}. */
    MESHOPT,
    /** Files that use KHR_animation_pointer on nodes. */
    ANIMATION_POINTER,
    /** {@link GltfAdapter#loadZUp}. */
    Z_UP,
    /** {@link MixerAdapter}: play, stop, pause, seek, time scales and repeat. Every {@code mixer} case needs it. */
    PLAYBACK,
    /** {@link LoopMode#ONCE}. */
    LOOP_ONCE,
    /** {@link LoopMode#PING_PONG}. */
    LOOP_PING_PONG,
    /** Weights, and several actions on one property. */
    BLENDING,
    /** Fades and crossfades. */
    FADES,
    /** {@link Playback#setMask}. */
    MASKS,
    /** {@link Playback#setAdditive}. */
    ADDITIVE,
    /** {@link Playback#attach}. */
    ATTACHMENTS,
    /** {@link Pose#render}. Every {@code render} case needs it. */
    IMAGES,
    /** {@link StoredAdapter#loadStored}. Every {@code stored} case needs it. */
    STORED,
    /** {@link StoredAdapter#createPlayers}. */
    STORED_PLAYERS,
    /** {@link StoredAdapter#bake}. */
    STORED_BAKING,
    /** {@link SplineAdapter}, with Phoenix's own modes. Every {@code spline} case needs it. */
    SPLINE,
    /** The {@code catmull-rom} mode. */
    CATMULL_ROM,
    /** The {@code b-spline} mode. */
    B_SPLINE,
    /** Splines with {@code "packed": true}. */
    PACKED_KEYS,
    /** Splines with a waveform. */
    WAVEFORMS,
    /** {@link TangentAdapter}. Every {@code tangent} case needs it. */
    TANGENT,
    /** Sides that name a smooth mode. */
    AUTHORING_MODES,
    /** {@link Pose#jointMatrices}. */
    JOINT_MATRICES,
    /** Files that require EXT_meshopt_compression. */
    EXT_MESHOPT,
    /** Files that require KHR_meshopt_compression. */
    KHR_MESHOPT,
    /**
     * {@link GltfAdapter}, which goes without saying but in one case. An engine that declares {@link #PLAYBACK} and neither
     * this nor {@link #LOCAL_TRANSFORMS} is taken for a mixer alone, which does report local transforms.
     */
    POSES;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
