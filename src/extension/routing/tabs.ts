/** VS Code makes its tab objects anew at will, so a tab is known by its place: its file and its column. */
import * as vscode from 'vscode';
import { isSameFile } from '../files/file-identity';
import { VIEW_TYPES } from './view-types';

export type TextTab = vscode.Tab & { input: vscode.TabInputText };

export function isTextTab(tab: vscode.Tab): tab is TextTab {
  return tab.input instanceof vscode.TabInputText;
}

export function isOurTab(tab: vscode.Tab): boolean {
  return tab.input instanceof vscode.TabInputCustom && VIEW_TYPES.includes(tab.input.viewType);
}

export function uriOf({ input }: vscode.Tab): vscode.Uri | undefined {
  const hasFile = input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom;
  return hasFile && input.uri.scheme !== 'untitled' ? input.uri : undefined;
}

export function placeOf(uri: vscode.Uri | undefined, viewColumn: vscode.ViewColumn): string {
  return `${viewColumn} ${uri?.toString() ?? ''}`;
}

export function placeOfTab(tab: vscode.Tab): string {
  return placeOf(uriOf(tab), tab.group.viewColumn);
}

export function ourTabsOf(uri: vscode.Uri): vscode.Tab[] {
  const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  return tabs.filter((tab) => isOurTab(tab) && isSameFile((tab.input as vscode.TabInputCustom).uri, uri));
}

export function findTab(
  uri: vscode.Uri,
  viewColumn: vscode.ViewColumn,
  isWanted: (tab: vscode.Tab) => boolean,
): vscode.Tab | undefined {
  const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  return tabs.find((tab) => isWanted(tab) && placeOfTab(tab) === placeOf(uri, viewColumn));
}
