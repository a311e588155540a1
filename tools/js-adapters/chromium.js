// Starts the Chromium that $CHROMIUM names, or else the one on the PATH, headless and with software WebGL.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

export function launchChromium() {
  const executablePath = process.env.CHROMIUM
    ?? process.env.PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name))).find((path) => existsSync(path));
  if (!executablePath) throw new Error('Chromium was not found; install it, or set CHROMIUM to its path');
  return chromium.launch({
    executablePath,
    args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND'],
  });
}
