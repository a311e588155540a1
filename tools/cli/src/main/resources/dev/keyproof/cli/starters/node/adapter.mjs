// Puts an engine before Keyproof: one JSON request to a line in, one reply out. See docs/protocol.md.
import { createInterface } from 'node:readline';
import { Engine } from './engine.mjs';

// Declare a capability once observe() reports its targets; docs/adapters.md lists them.
const HELLO = { protocol: 1, name: 'My engine', version: '0.1', capabilities: ['local-transforms'] };

/** Reports what the engine holds for a target such as nodes/0/rotation, without correcting it. */
function observe(engine, target) {
  const [, node, part] = target.split('/');
  return Array.from(engine.get(Number(node), part));
}

async function answer(request) {
  const engine = new Engine(request.input);
  const samples = request.times.map((time) => {
    if (request.animation !== undefined) engine.seek(request.animation, time);
    return Object.fromEntries(request.observe.map((target) => [target, observe(engine, target)]));
  });
  return { samples };
}

// Standard output carries only replies, so whatever the engine logs goes to standard error.
console.log = console.error;
for await (const line of createInterface({ input: process.stdin })) {
  const request = JSON.parse(line);
  const reply = request.kind === 'hello'
    ? HELLO
    : { seq: request.seq, ...(await answer(request).catch((error) => ({ error: String(error) }))) };
  process.stdout.write(`${JSON.stringify(reply)}\n`);
}
