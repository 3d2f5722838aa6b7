/** A window is slow to start, so each of Mocha's processes keeps one for its suites. It ends with the process. */
import { readdirSync, rmSync } from 'node:fs';
import { defaultViewport, fillWorkspace, type LaunchOptions, launchVscode } from './launch';
import type { Workbench } from './workbench';

const CHANGEABLE_OPTIONS = ['files', 'samples', 'settings', 'viewport'];

let idle: Workbench | undefined;

export function canShareWindow(options: LaunchOptions) {
  return Object.keys(options).every((name) => CHANGEABLE_OPTIONS.includes(name));
}

/** A window that cannot be restored on release is stopped, so that one suite's failure does not become the next one's. */
export async function borrowWindow(options: LaunchOptions) {
  const workbench = idle ?? (await launchVscode());
  idle = undefined;
  fillWorkspace(workbench.workspace, options);
  await workbench.page.setViewportSize(options.viewport ?? defaultViewport);
  for (const [name, value] of Object.entries(options.settings ?? {})) await workbench.setSetting(name, value);

  async function release() {
    try {
      await restore(workbench);
      idle = workbench;
    } catch (error) {
      await workbench.stop();
      throw error;
    }
  }
  return { workbench, release };
}

async function restore(workbench: Workbench) {
  await workbench.reset();
  await workbench.restoreSettings();
  await workbench.executeCommand('workbench.action.closePanel');
  await workbench.executeCommand('workbench.view.explorer');
  for (const name of readdirSync(workbench.workspace)) rmSync(workbench.path(name), { recursive: true });
}
