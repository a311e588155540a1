// Runs the Khronos validator on the files named, prints their errors, and exits with 1 if there are any.
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import validator from 'gltf-validator';

const ERROR = 0;

for (const file of process.argv.slice(2)) {
  const report = await validator.validateBytes(new Uint8Array(await readFile(file)), {
    externalResourceFunction: async (uri) => new Uint8Array(await readFile(join(dirname(file), decodeURIComponent(uri)))),
  });
  for (const issue of report.issues.messages.filter(({ severity }) => severity === ERROR)) {
    console.log(`${file}: ${issue.pointer}: ${issue.message}`);
    process.exitCode = 1;
  }
}
