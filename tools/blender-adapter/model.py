"""Poses an imported file with Blender's own animation, and reads the result by glTF's node indices.

The importer changes frames in three ways, which reading undoes: it converts to Z-up; it turns bones, cameras and lights
about their own origins (rotation_before) and turns their children back (rotation_after); and it states a bone's
transform relative to its edit bone, and that of a bone's child object relative to the bone's tip.
"""

import math
from itertools import accumulate

import bpy
import numpy as np
from bpy_extras.object_utils import world_to_camera_view
from io_scene_gltf2.blender.com.gltf2_blender_math import scale_rot_swap_matrix
from io_scene_gltf2.blender.imp.gltf2_blender_animation import BlenderAnimation
from io_scene_gltf2.blender.imp.gltf2_blender_mesh import points_edges_tris
from io_scene_gltf2.blender.imp.gltf2_blender_vnode import VNode
from io_scene_gltf2.io.com.gltf2_io import MeshPrimitive
from io_scene_gltf2.io.imp.gltf2_io_binary import BinaryData
from io_scene_gltf2.io.imp.gltf2_io_gltf import glTFImporter
from mathutils import Matrix, Vector

Z_UP_TO_Y_UP: Matrix = Matrix([(1, 0, 0), (0, 0, 1), (0, -1, 0)])
TRIANGLES: int = 4


class Model:
    """The file in a scene. Values are in glTF's axes, or with `z_up` in Blender's own. Seek before reading."""

    def __init__(self, gltf: glTFImporter, scene: bpy.types.Scene, z_up: bool) -> None:
        self._gltf: glTFImporter = gltf
        self._axes: Matrix = Matrix.Identity(3) if z_up else Z_UP_TO_Y_UP
        self._scene: bpy.types.Scene = scene
        self._vertex_starts: dict[int, list[int]] = {}

    def choose(self, animation: int) -> None:
        """Makes the clip's actions the active ones. What an earlier clip has written stays."""
        BlenderAnimation.restore_animation(self._gltf, self._gltf.data.animations[animation].track_name)

    def seek(self, seconds: float) -> None:
        frame, subframe = divmod(seconds * self._scene.render.fps, 1)
        self._scene.frame_set(int(frame), subframe=subframe)

    def translation(self, node: int) -> list[float]:
        vnode = self._gltf.vnodes[node]
        parent = self._gltf.vnodes[vnode.parent]
        location = self._evaluated(vnode).location
        if vnode.type == VNode.Bone:
            location = vnode.editbone_trans + vnode.editbone_rot @ location
        elif parent.type == VNode.Bone:
            location = location + Vector((0, parent.bone_length, 0))
        return list(self._axes @ (vnode.rotation_after.conjugated() @ location))

    def rotation(self, node: int) -> list[float]:
        """As animated, so not always of unit length: Blender normalises when it makes the matrix."""
        vnode = self._gltf.vnodes[node]
        turn = self._evaluated(vnode).rotation_quaternion
        if vnode.type == VNode.Bone:
            turn = vnode.editbone_rot @ turn
        turn = vnode.rotation_after.conjugated() @ turn @ vnode.rotation_before.conjugated()
        return [*(self._axes @ Vector(turn[1:])), turn.w]

    def scale(self, node: int) -> list[float]:
        vnode = self._gltf.vnodes[node]
        scale = scale_rot_swap_matrix(vnode.rotation_before).transposed() @ self._evaluated(vnode).scale
        return (np.abs(self._axes) @ scale).tolist()

    def weights(self, node: int) -> list[float]:
        """NaN for a target that the importer made no shape key for."""
        keys = self._mesh_object(node).data.shape_keys
        names = self._gltf.data.meshes[self._gltf.data.nodes[node].mesh].shapekey_names
        return [math.nan if name is None else keys.evaluated_get(self._graph).key_blocks[name].value for name in names]

    def world(self, node: int) -> list[float]:
        vnode = self._gltf.vnodes[node]
        owner = self._evaluated(vnode)
        matrix = owner.id_data.matrix_world @ owner.matrix if vnode.type == VNode.Bone else owner.matrix_world
        matrix = matrix @ vnode.rotation_before.conjugated().to_matrix().to_4x4()
        axes = self._axes.to_4x4()
        return [number for column in (axes @ matrix @ axes.transposed()).col for number in column]

    def view(self, node: int) -> list[float]:
        """Without a window Blender gives no view matrix, so this is where it says that the origin and the axes appear."""
        camera = next(vnode.blender_object for vnode in self._gltf.vnodes.values() if vnode.camera_node_idx == node)
        # Through this lens, which does not move the camera, the frame is a square metre at every depth.
        camera.data.type, camera.data.ortho_scale = "ORTHO", 1
        self._scene.render.resolution_y = self._scene.render.resolution_x
        self._graph.update()

        def seen(point: Vector) -> Vector:
            x, y, depth = world_to_camera_view(self._scene, camera.evaluated_get(self._graph), point)
            return Vector((x - 0.5, y - 0.5, -depth))

        try:
            origin = seen(Vector())
        except ValueError:
            # Under a scale of 0 the camera's matrix has no inverse.
            return [math.nan] * 16
        return [*(number for axis in self._axes for number in (*(seen(axis) - origin), 0)), *origin, 1]

    def positions(self, node: int, primitive: int) -> list[float]:
        """The vertices that the primitive uses, after shape keys and the armature modifier."""
        shown = self._mesh_object(node).evaluated_get(self._graph)
        local = np.empty(3 * len(shown.data.vertices), dtype=np.float32)
        shown.data.vertices.foreach_get("co", local)
        start, end = self._starts(self._gltf.data.nodes[node].mesh)[primitive:primitive + 2]
        matrix = np.array(self._axes.to_4x4() @ shown.matrix_world, dtype=np.float64)
        return (local.reshape(-1, 3)[start:end] @ matrix[:3, :3].T + matrix[:3, 3]).ravel().tolist()

    @property
    def _graph(self) -> bpy.types.Depsgraph:
        return self._scene.view_layers[0].depsgraph

    def _evaluated(self, vnode: VNode) -> bpy.types.Object | bpy.types.PoseBone:
        if vnode.type == VNode.Bone:
            return self._evaluated(self._gltf.vnodes[vnode.bone_arma]).pose.bones[vnode.blender_bone_name]
        return vnode.blender_object.evaluated_get(self._graph)

    def _mesh_object(self, node: int) -> bpy.types.Object:
        """The importer moves a mesh to an object of its own where the node cannot hold it."""
        return next(vnode.blender_object for vnode in self._gltf.vnodes.values() if vnode.mesh_node_idx == node)

    def _starts(self, mesh: int) -> list[int]:
        """Where each primitive starts in the one Blender mesh that joins them, and where the last ends."""
        if mesh not in self._vertex_starts:
            counts = map(self._used_vertices, self._gltf.data.meshes[mesh].primitives)
            self._vertex_starts[mesh] = list(accumulate(counts, initial=0))
        return self._vertex_starts[mesh]

    def _used_vertices(self, primitive: MeshPrimitive) -> int:
        if "POSITION" not in primitive.attributes:
            return 0
        if primitive.indices is None:
            indices = np.arange(self._gltf.data.accessors[primitive.attributes["POSITION"]].count)
        else:
            indices = BinaryData.decode_accessor(self._gltf, primitive.indices).ravel()
        kinds = points_edges_tris(TRIANGLES if primitive.mode is None else primitive.mode, indices)
        return len(np.unique(next(used for used in kinds if used is not None)))
