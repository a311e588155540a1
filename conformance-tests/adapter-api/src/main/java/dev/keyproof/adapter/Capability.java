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
    /** Files that use KHR_animation_pointer on a node's translation, rotation, scale, weights or one weight. */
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
    POSES,
    /** {@link Pose#tangents}. */
    TANGENTS,
    /** {@link Pose#texCoords}. */
    MORPHED_TEXCOORDS,
    /** {@link Pose#colors}. */
    MORPHED_COLORS,
    /** {@link Pose#pointerValue}: KHR_animation_pointer on cameras, lights, materials and texture transforms. */
    POINTER_VALUES,
    /** KHR_node_visibility, and {@link Pose#isVisible}. */
    NODE_VISIBILITY,
    /** EXT_mesh_gpu_instancing, and {@link Pose#instanceMatrices}. */
    GPU_INSTANCING,
    /** Files that require KHR_draco_mesh_compression. */
    DRACO,
    /** {@link Pose#viewMatrix}, and in images {@link View#cameraNode}. */
    CAMERAS,
    /** Images with {@link View#culling}. */
    CULLING,
    /** Images of the normals of a mesh that has none. */
    FLAT_NORMALS,
    /** Images of points and lines, one pixel across. */
    POINTS_AND_LINES,
    /** {@link GltfScene#pose} with one animation after another. */
    CLIP_SWITCHING,
    /** {@link GltfScene#instantiate}. */
    COPIES,
    /** {@link Playback#actionTime} and {@link Playback#isActionFinished}; with {@link #BLENDING}, {@link Playback#actionWeight} too. */
    ACTION_STATE,
    /** {@link Playback#setRepetitions}. */
    REPEAT_COUNT,
    /** {@link Playback#loopEvents} and {@link Playback#finishEvents}. */
    EVENTS,
    /** {@link Pose#positions} of a node with instances: the vertices of each instance in turn. */
    INSTANCED_VERTICES;

    private final String spelling = name().toLowerCase(Locale.ROOT).replace('_', '-');

    @Override
    public String toString() {
        return spelling;
    }
}
