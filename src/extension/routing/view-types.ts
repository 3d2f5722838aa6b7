/** VS Code has no priority per file pattern, so we have two view types. The manifest lists their extensions. */
import type * as vscode from 'vscode';
import { contributes } from '../../../package.json';
import { extensionOf } from '../vscode/uri-names';

/** Opens by default, for extensions that are ours alone. */
const OWN_VIEW_TYPE = 'resfile.editor';
/** Never opens by itself, for extensions that other programs use too. */
const SHARED_VIEW_TYPE = 'resfile.sharedExtensionEditor';

/** The selectors after the first only offer us in Reopen Editor With. This one lists programs. */
const PROGRAMS_SELECTOR = 1;

export const VIEW_TYPES: readonly string[] = [OWN_VIEW_TYPE, SHARED_VIEW_TYPE];

export function hasOwnExtension(uri: vscode.Uri): boolean {
  return extensionsOf(OWN_VIEW_TYPE).includes(extensionOf(uri));
}

export function hasSharedExtension(uri: vscode.Uri): boolean {
  return extensionsOf(SHARED_VIEW_TYPE).includes(extensionOf(uri));
}

/** We offer ourselves for these, and never take them over. */
export function hasProgramExtension(uri: vscode.Uri): boolean {
  return extensionsOf(SHARED_VIEW_TYPE, PROGRAMS_SELECTOR).includes(extensionOf(uri));
}

/** One file in both view types would be two documents, so its name always picks the same one. */
export function viewTypeFor(uri: vscode.Uri): string {
  return hasOwnExtension(uri) ? OWN_VIEW_TYPE : SHARED_VIEW_TYPE;
}

function extensionsOf(viewType: string, selector = 0): string[] {
  const editor = contributes.customEditors.find((candidate) => candidate.viewType === viewType);
  return editor?.selector[selector]?.filenamePattern.match(/\w+/g) ?? [];
}
