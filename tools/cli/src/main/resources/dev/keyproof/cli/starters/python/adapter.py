"""Puts an engine before Keyproof: one JSON request to a line in, one reply out. See docs/protocol.md."""
import json
import sys

from engine import Engine

# Declare a capability once observe() reports its targets; docs/adapters.md lists them.
HELLO = {"protocol": 1, "name": "My engine", "version": "0.1", "capabilities": ["local-transforms"]}


def observe(engine, target):
    """Reports what the engine holds for a target such as nodes/0/rotation, without correcting it."""
    _, node, part = target.split("/")
    return engine.get(int(node), part)


def answer(request):
    engine = Engine(request["input"])
    samples = []
    for time in request["times"]:
        if "animation" in request:
            engine.seek(request["animation"], time)
        samples.append({target: observe(engine, target) for target in request["observe"]})
    return {"samples": samples}


# Standard output carries only replies, so whatever the engine prints goes to standard error.
replies, sys.stdout = sys.stdout, sys.stderr
for line in sys.stdin.buffer:
    request = json.loads(line)
    try:
        reply = HELLO if request["kind"] == "hello" else {"seq": request["seq"], **answer(request)}
    except Exception as error:
        reply = {"seq": request["seq"], "error": repr(error)}
    print(json.dumps(reply), file=replies, flush=True)
