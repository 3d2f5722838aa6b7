import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../project.mjs';

const defaultSettings = {
  // The browser build would otherwise save every edit by itself.
  'files.autoSave': 'off',
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'chat.disableAIFeatures': true,
  'extensions.ignoreRecommendations': true,
  'telemetry.telemetryLevel': 'off',
};

export function copySamples(parent) {
  const copy = join(parent, 'samples');
  cpSync(join(root, 'samples'), copy, { recursive: true });
  return copy;
}

/** Makes a VS Code profile of its own in a folder, and returns the arguments that select it. */
export function createProfile(folder, settings = {}) {
  const userData = join(folder, 'user-data');
  mkdirSync(join(userData, 'User'), { recursive: true });
  writeFileSync(join(userData, 'User', 'settings.json'), JSON.stringify({ ...defaultSettings, ...settings }));
  return ['--user-data-dir', userData, '--extensions-dir', join(folder, 'extensions')];
}
