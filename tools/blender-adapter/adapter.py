"""Blender's glTF importer, for the gltf profile:

    keyproof run --exec 'blender -b --factory-startup -P tools/blender-adapter/adapter.py'
"""

import importlib.util
import os
import sys
from typing import TextIO

NEEDS: dict[str, str] = {
    "numpy": "Blender's glTF importer needs numpy: install it for Blender's Python (python3-numpy on Debian).",
    "io_scene_gltf2": "Blender has no glTF importer: install its io_scene_gltf2 add-on (blender-data on Debian).",
}


def take_standard_output() -> TextIO:
    """Gives the protocol's stream. From here on, what Blender prints from C or Python goes to standard error."""
    replies = os.fdopen(os.dup(1), "w", encoding="utf-8")
    os.dup2(2, 1)
    return replies


def main() -> None:
    replies = take_standard_output()
    for module, advice in NEEDS.items():
        if importlib.util.find_spec(module) is None:
            sys.exit(advice)

    # Blender does not put a script's folder on the path.
    sys.path.insert(0, os.path.dirname(os.path.abspath(__file__)))
    sys.dont_write_bytecode = True
    from protocol import serve

    serve(sys.stdin.buffer, replies)


if __name__ == "__main__":
    main()
