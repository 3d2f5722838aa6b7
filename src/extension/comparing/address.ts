/**
 * One side of a comparison as a file: `resfile-text:/<folder>/<name>.resfile?<JSON>`. Each side names both sources, since its
 * text is made to line up with the other. The side-by-side review is `resfile-review:/<title>?<JSON>`.
 * VS Code stores these URIs, so every later release must read them.
 */
import * as vscode from 'vscode';

export const TEXT_SCHEME = 'resfile-text';
const REVIEW_SCHEME = 'resfile-review';
export const REVIEW_VIEW_TYPE = 'resfileReview';

export interface ComparedFile {
  readonly uri: string;
  /** As on disk, without the unsaved edits of an open editor. */
  readonly saved?: true;
}

export interface ComparedFiles {
  readonly before: ComparedFile;
  readonly after: ComparedFile;
}

export interface TextAddress extends ComparedFiles {
  readonly side: keyof ComparedFiles;
}

/** The suffix picks the language, and keeps our own editor away. */
export function textUri({ before, after }: ComparedFiles, side: keyof ComparedFiles): vscode.Uri {
  const address: TextAddress = { before, after, side };
  const names = vscode.Uri.parse(address[side].uri).path.split('/').filter(Boolean);
  const path = `/${names.slice(-2).join('/')}.resfile`;
  return vscode.Uri.from({ scheme: TEXT_SCHEME, path, query: JSON.stringify(address) });
}

/** A tab is called by the last name of its path, so a slash in the title becomes a sign that looks like one. */
export function reviewUri({ before, after }: ComparedFiles, title: string): vscode.Uri {
  const address: TextAddress = { before, after, side: 'after' };
  const path = `/${title.replace(/[/\\]/g, '\u2215')}`;
  return vscode.Uri.from({ scheme: REVIEW_SCHEME, path, query: JSON.stringify(address) });
}

/** A review stands for its new side. */
export function textAddressOf(uri: unknown): TextAddress | undefined {
  if (!(uri instanceof vscode.Uri) || ![TEXT_SCHEME, REVIEW_SCHEME].includes(uri.scheme)) return undefined;
  try {
    const address = JSON.parse(uri.query) as TextAddress;
    const isWhole = [address.before, address.after, address[address.side]].every(
      (source) => typeof source.uri === 'string',
    );
    return isWhole ? address : undefined;
  } catch {
    return undefined;
  }
}

/** The file whose text this is, or else what was given. */
export function sourceFileOf(uri: unknown): unknown {
  const address = textAddressOf(uri);
  return address ? vscode.Uri.parse(address[address.side].uri) : uri;
}
