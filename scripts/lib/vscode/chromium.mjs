import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findOnPath, run } from '../processes.mjs';
import { root } from '../project.mjs';
import { installSystemPackages } from '../system-packages.mjs';

async function findChromium() {
  const { chromium } = await import('playwright-core');
  return [
    process.env.RESFILE_CHROMIUM,
    ...['chromium', 'google-chrome', 'chromium-browser', 'microsoft-edge'].map(findOnPath),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    join(process.env.ProgramFiles ?? '', 'Google/Chrome/Application/chrome.exe'),
    chromium.executablePath(),
  ].find((path) => path && existsSync(path));
}

/** Finds a Chromium, or else gets one from apt or from Playwright. */
export async function installChromium() {
  if (!(await findChromium())) installSystemPackages(['chromium']);
  if (!(await findChromium())) {
    run(process.execPath, [
      join(root, 'node_modules/playwright-core/cli.js'),
      'install',
      '--no-shell',
      'chromium',
    ]);
  }
  return findChromium();
}

/** A headless Chromium that resolves no host but this one. */
export async function launchChromium() {
  const { chromium } = await import('playwright-core');
  return chromium.launch({
    executablePath: await installChromium(),
    args: [
      '--disable-background-networking',
      '--disable-gpu',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
    ],
  });
}
