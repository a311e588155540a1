// The adapter's side of Keyproof's process protocol: one JSON object to a line, on standard input and output.
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';

// Engines log to standard output, which belongs to the protocol.
console.log = console.info = console.error;

/** Says `hello`, then has `answer(request, inputUrl)` answer each request until the input ends. */
export async function serve(hello, answer) {
  for await (const line of createInterface({ input: process.stdin })) {
    const request = JSON.parse(line);
    const reply = request.kind === 'hello'
      ? { protocol: 1, ...hello }
      : { seq: request.seq, ...await answer(request, pathToFileURL(request.input).href).catch((error) => ({ error: error.stack })) };
    // JSON.stringify writes NaN as null, which the protocol reads as NaN.
    await new Promise((written) => process.stdout.write(`${JSON.stringify(reply)}\n`, written));
  }
}

/** The bytes at a file: or data: URL. Anything else is refused, so that no model reaches the network. */
export async function bytesAt(url) {
  const bytes = url.startsWith('data:') ? Buffer.from(url.slice(url.indexOf(',') + 1), 'base64') : readFileSync(new URL(url));
  return new Uint8Array(bytes);
}

/** The version of an installed package. */
export async function versionOf(name) {
  return JSON.parse(readFileSync(new URL(`node_modules/${name}/package.json`, import.meta.url))).version;
}
