import * as vscode from 'vscode';
import { type ComparedFiles, REVIEW_VIEW_TYPE, reviewUri, textUri } from './address';

export type ShowComparison = (
  sources: ComparedFiles,
  title: string,
  options: vscode.TextDocumentShowOptions,
) => Promise<void>;

export const showTexts: ShowComparison = async (sources, title, options) => {
  const [before, after] = [textUri(sources, 'before'), textUri(sources, 'after')];
  await vscode.commands.executeCommand('vscode.diff', before, after, title, options);
};

export const showDrawings: ShowComparison = async (sources, title, options) => {
  await vscode.commands.executeCommand(
    'vscode.openWith',
    reviewUri(sources, title),
    REVIEW_VIEW_TYPE,
    options,
  );
};
