// npm start: opens a copy of the samples in a VS Code profile of its own.
import { spawn } from 'node:child_process';
import { buildVsix } from './lib/build/vsix.mjs';
import { findOnPath, run } from './lib/processes.mjs';
import { scratchFolder } from './lib/scratch.mjs';
import { startServer } from './lib/vscode/vscode-server.mjs';
import { copySamples, createProfile } from './lib/vscode/workspace.mjs';

function openOnDesktop(code, vsix, samples) {
  const profile = createProfile(scratchFolder());
  // VS Code does not start as root without this.
  if (process.getuid?.() === 0) profile.push('--no-sandbox');
  run(code, [...profile, '--install-extension', vsix]);
  console.log(`VS Code is opening ${samples}. This copy is removed when you close the window.`);
  run(code, [...profile, '--disable-workspace-trust', '--new-window', '--wait', samples]);
}

async function openInBrowser(vsix, samples) {
  const url = (await startServer({ vsix })).url(samples);
  console.log(`\nVS Code is at ${url}\nCtrl+C stops it and removes the copy of the samples.`);
  const opener = findOnPath({ darwin: 'open', win32: 'rundll32' }[process.platform] ?? 'xdg-open');
  const args = process.platform === 'win32' ? ['url.dll,FileProtocolHandler', url] : [url];
  if (opener && process.stdout.isTTY) spawn(opener, args, { stdio: 'ignore', detached: true }).unref();
}

// In a remote window or WSL, `code` only relays to the user's own profile.
const ownProfile = !process.env.VSCODE_IPC_HOOK_CLI && !process.env.WSL_DISTRO_NAME;
const code = ownProfile && findOnPath('code');
const vsix = await buildVsix(scratchFolder());
const samples = copySamples(scratchFolder());
if (code) openOnDesktop(code, vsix, samples);
else await openInBrowser(vsix, samples);
