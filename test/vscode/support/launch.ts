import { cpSync, mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { run } from '../../../scripts/lib/processes.mjs';
import { manifest, root, vsixName } from '../../../scripts/lib/project.mjs';
import { launchChromium } from '../../../scripts/lib/vscode/chromium.mjs';
import { giveFolder, startServer } from '../../../scripts/lib/vscode/vscode-server.mjs';
import { scratchFile, scratchFolder } from '../../support/scratch';
import { releaseStalledServiceWorkers } from './service-worker';
import { Workbench } from './workbench';

export interface LaunchOptions {
  /** The default is RESFILE_VSCODE, or else the oldest. */
  release?: 'oldest' | 'recent';
  /** The workspace's files, by relative path. */
  files?: Record<string, Uint8Array | string>;
  /** Starts the workspace as a copy of samples/. */
  samples?: boolean;
  /** Runs on the workspace folder before VS Code starts. */
  prepare?: (workspace: string) => void;
  settings?: Record<string, unknown>;
  /** Runs the extension's browser entry in the web worker host. */
  webWorker?: boolean;
  restricted?: boolean;
  /** Makes file permissions count: when we are root, the server and the workspace go to another user. */
  unprivileged?: boolean;
  /** Folders of further extensions to install. */
  extensions?: string[];
  viewport?: { width: number; height: number };
}

export const defaultViewport = { width: 1400, height: 900 };

const nobody = 65534;

const testSettings = {
  'workbench.editor.enablePreview': false,
  'workbench.reduceMotion': 'on',
  'explorer.compactFolders': false,
  'security.workspace.trust.startupPrompt': 'never',
  'window.dialogStyle': 'custom',
};

let vsix = process.env.RESFILE_VSIX && resolve(process.env.RESFILE_VSIX);

function packagedExtension() {
  if (!vsix) {
    const folder = scratchFolder();
    run(process.execPath, ['scripts/package.mjs', '--out', folder], { stdio: 'pipe' });
    vsix = join(folder, vsixName);
  }
  return vsix;
}

export function fillWorkspace(workspace: string, { samples, files = {} }: LaunchOptions) {
  if (samples) cpSync(join(root, 'samples'), workspace, { recursive: true });
  for (const [name, content] of Object.entries(files)) scratchFile(name, content, workspace);
}

/** Starts real VS Code with the packaged extension on a scratch workspace. The caller must `stop()` it. */
export async function launchVscode(options: LaunchOptions = {}) {
  const parent = scratchFolder();
  const workspace = join(parent, 'workspace');
  mkdirSync(workspace);
  fillWorkspace(workspace, options);
  options.prepare?.(workspace);
  const uid = options.unprivileged && process.getuid?.() === 0 ? nobody : undefined;
  if (uid) giveFolder(parent, uid);

  const inWebWorker = {
    'remote.extensionKind': { [`${manifest.publisher}.${manifest.name}`]: ['ui', 'web'] },
  };
  const server = await startServer({
    release: options.release ?? process.env.RESFILE_VSCODE,
    vsix: packagedExtension(),
    extensions: [join(__dirname, 'driver-extension'), ...(options.extensions ?? [])],
    settings: { ...testSettings, ...(options.webWorker && inWebWorker), ...options.settings },
    restricted: options.restricted,
    uid,
  });
  let browser;
  const stop = async () => {
    await browser?.close();
    await server.stop();
  };
  try {
    browser = await launchChromium();
    const page = await browser.newPage({
      viewport: options.viewport ?? defaultViewport,
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    await releaseStalledServiceWorkers(page);
    const workbench = new Workbench(page, workspace, stop);
    await page.goto(server.url(workspace));
    await workbench.started();
    return workbench;
  } catch (error) {
    await stop();
    throw new Error(`VS Code did not start. Its server said:\n${server.log()}`, { cause: error });
  }
}
