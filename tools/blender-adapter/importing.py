"""Runs Blender's import operator with its default settings, and keeps its record of what each node became."""

import copy
from typing import Any, ClassVar

import bpy
import numpy as np
from io_scene_gltf2.blender.imp.gltf2_blender_vnode import VNode
from io_scene_gltf2.io.imp.gltf2_io_gltf import glTFImporter

# Blender 3.4's importer uses this alias of bool, which numpy 1.24 removed.
vars(np).setdefault("bool", bool)

# The operator looks for glTF2ImportUserExtension in the modules of enabled add-ons.
bpy.context.preferences.addons.new().module = __name__

IMPORTED_KINDS: tuple[str, ...] = (
    "objects", "meshes", "armatures", "actions", "cameras", "lights", "materials", "images", "node_groups",
)

FIRST_SCENE: str = bpy.context.scene.name
# A custom property, which copies of an object keep.
ORIGINAL: str = "original"


class Refused(Exception):
    """The importer declined the file, or threw."""


class glTF2ImportUserExtension:
    """The importer's hook for add-ons, under the names that it calls."""

    latest: ClassVar[glTFImporter]

    def gather_import_animations(self, animations: Any, options: Any, gltf: glTFImporter) -> None:
        # Blender keeps no rest values apart from the present ones, so the first clip would overwrite them.
        options.restore_first_anim = False
        glTF2ImportUserExtension.latest = gltf


def import_afresh(path: str) -> glTFImporter:
    """Makes the file the scene's only content, in its rest pose, or raises Refused."""
    # An import that threw may have stopped while editing bones.
    if bpy.context.mode != "OBJECT":
        bpy.ops.object.mode_set(mode="OBJECT")
    bpy.data.batch_remove([scene for scene in bpy.data.scenes if scene.name != FIRST_SCENE])
    bpy.data.batch_remove([block for kind in IMPORTED_KINDS for block in getattr(bpy.data, kind)])
    try:
        bpy.ops.import_scene.gltf(filepath=path)
    except RuntimeError as error:
        raise Refused(str(error).strip()) from error
    return glTF2ImportUserExtension.latest


def copy_scene(gltf: glTFImporter) -> tuple[glTFImporter, bpy.types.Scene]:
    """Blender's Full Copy of the scene, and the importer's record as it applies there. A scene has only one clock."""
    first = bpy.context.scene
    for each in first.objects:
        each[ORIGINAL] = each.name
    bpy.ops.scene.new(type="FULL_COPY")
    scene = bpy.context.scene
    bpy.context.window.scene = first

    copies = {each[ORIGINAL]: each for each in scene.objects}
    record = copy.copy(gltf)
    record.vnodes = {key: copy.copy(vnode) for key, vnode in gltf.vnodes.items()}
    for vnode in record.vnodes.values():
        if vnode.type == VNode.Object:
            vnode.blender_object = copies[vnode.blender_object.name]
    return record, scene
