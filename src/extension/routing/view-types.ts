/** VS Code has no priority per file pattern, so we have two view types. The manifest lists their extensions. */
import type * as vscode from 'vscode';
import { contributes } from '../../../package.json';
import { extensionOf } from '../vscode/uri-names';

/** Opens by default, for extensions that are ours alone. */
const OWN_VIEW_TYPE = 'resfile.editor';
/** Never opens by itself, for extensions that other programs use too. */
const SHARED_VIEW_TYPE = 'resfile.sharedExtensionEditor';

export const VIEW_TYPES: readonly string[] = [OWN_VIEW_TYPE, SHARED_VIEW_TYPE];

export function hasOwnExtension(uri: vscode.Uri): boolean {
  return extensionsOf(OWN_VIEW_TYPE).includes(extensionOf(uri));
}

export function hasSharedExtension(uri: vscode.Uri): boolean {
  return extensionsOf(SHARED_VIEW_TYPE).includes(extensionOf(uri));
}

/** One file in both view types would be two documents, so its name always picks the same one. */
export function viewTypeFor(uri: vscode.Uri): string {
  return hasOwnExtension(uri) ? OWN_VIEW_TYPE : SHARED_VIEW_TYPE;
}

function extensionsOf(viewType: string): string[] {
  const editor = contributes.customEditors.find((candidate) => candidate.viewType === viewType);
  // A further selector only offers us in Reopen Editor With, for files that we never take over.
  return editor?.selector[0]?.filenamePattern.match(/\w+/g) ?? [];
}
