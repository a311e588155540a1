// Runs a converter's own command line for each file, in one process, since Node takes longer to start than they to convert.
//   node converter.js gltfpack -cc        node converter.js gltf-transform optimize simplify=false
import { readFileSync, writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';

const [tool, ...options] = process.argv.slice(2);
console.log = console.info = console.error;

const tools = {
  async gltfpack() {
    const { pack } = await import('gltfpack');
    return (input, output) => pack(['-i', input, '-o', output, ...options], { read: readFileSync, write: writeFileSync });
  },
  async 'gltf-transform'() {
    const { program, programReady } = await import('@gltf-transform/cli');
    await programReady;
    const [command, ...settings] = options;
    const named = Object.fromEntries(settings.map((setting) => setting.split('=')).map(([name, value]) => [name, JSON.parse(value)]));
    return (input, output) => program.exec([command, input, output], named);
  },
};

const convert = await tools[tool]();
for await (const line of createInterface({ input: process.stdin })) {
  const request = JSON.parse(line);
  const refusal = await convert(request.in, request.out).then(() => ({}), (error) => ({ refused: String(error?.message ?? error) }));
  process.stdout.write(`\n${JSON.stringify({ seq: 0, ...refusal })}\n`);
}
