"""The adapter's side of Keyproof's process protocol: one JSON object to a line."""

import json
import math
import traceback
from typing import Any, BinaryIO, TextIO

import bpy
import io_scene_gltf2

from importing import Refused, copy_scene, import_afresh
from model import Model

Message = dict[str, Any]

HELLO: Message = {
    "protocol": 1,
    "name": "Blender",
    "version": ".".join(map(str, bpy.app.version)),
    # No normals: Blender deforms only positions, and derives normals from the faces that result.
    # No joint matrices: the importer skins each mesh into a bind pose of its own, so none acts on the file's vertices.
    # No tangents, and no morphed texture coordinates or colours: the importer reads none of them.
    # No Draco: its decoder is a separate library, which Debian's Blender lacks.
    # This version reads no pointer channels, visibility or instances.
    "capabilities": [
        "local-transforms",
        "morph-weights",
        "world-matrices",
        "vertices",
        "morphed-vertices",
        "mesh-quantization",
        "z-up",
        "cameras",
        "clip-switching",
        "copies",
    ],
    # do_primitives makes a vertex only for each index that a primitive uses.
    "allowances": {"anyVertexOrder": True},
    "environment": {"importer": ".".join(map(str, io_scene_gltf2.bl_info["version"]))},
}


def serve(requests: BinaryIO, replies: TextIO) -> None:
    """Answers each request until the input ends."""
    for line in requests:
        request = json.loads(line)
        reply = HELLO if request["kind"] == "hello" else {"seq": request["seq"], **answer(request)}
        print(json.dumps(reply), file=replies, flush=True)


def answer(request: Message) -> Message:
    try:
        return {"samples": poses(request)}
    except Refused as refusal:
        return {"refused": str(refusal)}
    except Exception:
        return {"error": traceback.format_exc()}


def poses(request: Message) -> list[Message]:
    gltf, z_up = import_afresh(request["input"]), request.get("zUp", False)
    model = Model(gltf, bpy.context.scene, z_up)
    if twin := request.get("twin"):
        other = Model(*copy_scene(gltf), z_up)
        if twin["isOriginal"]:
            model, other = other, model
    for moment in request.get("before", []):
        show(model, moment)
    if "animation" in request:
        model.choose(request["animation"])
    samples = []
    for time in request["times"]:
        model.seek(time)
        if twin:
            show(other, twin)
        samples.append({target: observe(model, target) for target in request["observe"]})
    return samples


def show(model: Model, moment: Message) -> None:
    model.choose(moment["animation"])
    model.seek(moment["time"])


def observe(model: Model, target: str) -> list[float | None]:
    """The target's numbers, with None for any that is not finite."""
    match target.split("/"):
        case ["nodes", node, "translation" | "rotation" | "scale" | "weights" | "world" | "view" as name]:
            numbers = getattr(model, name)(int(node))
        case ["nodes", node, "primitives", primitive, "positions"]:
            numbers = model.positions(int(node), int(primitive))
        case _:
            raise ValueError(f"unknown target {target}")
    return [number if math.isfinite(number) else None for number in numbers]
