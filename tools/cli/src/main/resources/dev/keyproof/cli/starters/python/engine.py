"""Stands in for your engine. It plays the translations, rotations and scales of a .gltf or .glb file."""
import base64
import bisect
import json
import math
import struct
from pathlib import Path
from urllib.parse import unquote

REST = {"translation": [0, 0, 0], "rotation": [0, 0, 0, 1], "scale": [1, 1, 1]}
WIDTHS = {"SCALAR": 1, "VEC3": 3, "VEC4": 4}
# Each component type's letter for struct, and the integer that stands for 1.
TYPES = {5120: ("b", 127), 5121: ("B", 255), 5122: ("h", 32767), 5123: ("H", 65535), 5125: ("I", 1), 5126: ("f", 1)}


def whole(text):
    """An index may be written as 3.0."""
    return int(float(text)) if float(text).is_integer() else float(text)


class Engine:
    def __init__(self, file):
        self.folder, text, self.animated, self.buffers = Path(file).parent, Path(file).read_bytes(), {}, {}
        if text.startswith(b"glTF"):
            end = 20 + struct.unpack_from("<I", text, 12)[0]
            text, self.chunk = text[20:end], text[end + 8:]
        self.gltf = json.loads(text, parse_float=whole)

    def get(self, node, part):
        return self.animated.get((node, part)) or self.gltf["nodes"][node].get(part, REST[part])

    def seek(self, animation, time):
        clip = self.gltf["animations"][animation]
        for channel in clip["channels"]:
            node, part = channel["target"].get("node"), channel["target"]["path"]
            if part in REST:
                self.animated[node, part] = self.sample(clip["samplers"][channel["sampler"]], part == "rotation", time)

    def sample(self, sampler, is_rotation, time):
        times, rows = [row[0] for row in self.read(sampler["input"])], self.read(sampler["output"])
        mode = sampler.get("interpolation", "LINEAR")
        values = rows[1::3] if mode == "CUBICSPLINE" else rows
        k = bisect.bisect_right(times, time) - 1
        if k < 0 or k == len(times) - 1 or mode == "STEP":
            return values[max(k, 0)]
        h = times[k + 1] - times[k]
        u, a, b = (time - times[k]) / h, values[k], values[k + 1]
        if mode == "CUBICSPLINE":
            value = [p + (q - p) * u * u * (3 - 2 * u) + h * u * (1 - u) * (m * (1 - u) - n * u)
                     for p, m, q, n in zip(a, rows[3 * k + 2], b, rows[3 * k + 3])]
        else:
            side = -1 if is_rotation and sum(p * q for p, q in zip(a, b)) < 0 else 1
            value = [p + (side * q - p) * u for p, q in zip(a, b)]
        return [x / math.hypot(*value) for x in value] if is_rotation else value

    def read(self, index):
        accessor = self.gltf["accessors"][index]
        (letter, one), width = TYPES[accessor["componentType"]], WIDTHS[accessor["type"]]
        rows = self.unpack(accessor, letter, width, accessor["count"])
        if sparse := accessor.get("sparse"):
            places = self.unpack(sparse["indices"], TYPES[sparse["indices"]["componentType"]][0], 1, sparse["count"])
            for (place,), row in zip(places, self.unpack(sparse["values"], letter, width, sparse["count"])):
                rows[place] = row
        return [[max(x / one, -1) for x in row] for row in rows] if accessor.get("normalized") else rows

    def unpack(self, source, letter, width, count):
        if "bufferView" not in source:
            return [(0,) * width] * count
        view, layout = self.gltf["bufferViews"][source["bufferView"]], struct.Struct(f"<{width}{letter}")
        start, stride = view.get("byteOffset", 0) + source.get("byteOffset", 0), view.get("byteStride", layout.size)
        return [layout.unpack_from(self.buffer(view["buffer"]), start + stride * i) for i in range(count)]

    def buffer(self, index):
        if index not in self.buffers:
            uri = self.gltf["buffers"][index].get("uri")
            self.buffers[index] = (self.chunk if uri is None
                                   else base64.b64decode(unquote(uri.split(",")[1])) if uri.startswith("data:")
                                   else (self.folder / unquote(uri)).read_bytes())
        return self.buffers[index]
