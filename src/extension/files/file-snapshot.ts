import type * as vscode from 'vscode';
import { NO_BYTES } from '../../binary/bytes';
import { FormatError } from '../../binary/format-error';
import { readRevision, type Revision } from '../../model/history/revision';
import type { OpenFailure } from '../../model/opening/open-file';
import { explainSeparateFork } from '../../model/opening/separate-fork';
import { ContentHash } from './content-hash';
import type { FileAccess } from './file-access';

/** What a file held at one moment. */
export interface DiskContent {
  readonly bytes: Uint8Array;
  readonly hash: ContentHash;
  readonly isMissing: boolean;
  readonly failure?: OpenFailure;
  /** Another program kept us from reading it, so nothing is known of its content. */
  readonly inUse?: Error;
  readonly leftOverCopy: vscode.Uri | undefined;
}

export async function readDisk(files: FileAccess, uri: vscode.Uri): Promise<DiskContent> {
  const leftOverCopy = await files.leftOverCopy(uri);
  try {
    const bytes = uri.scheme === 'untitled' ? NO_BYTES : await files.read(uri);
    return {
      bytes,
      hash: ContentHash.keeping(bytes),
      isMissing: false,
      failure: await explainFork(files, uri, bytes),
      leftOverCopy,
    };
  } catch (error) {
    const failure: OpenFailure =
      error instanceof FormatError
        ? { code: 'limit', headline: 'File too large', explanation: `${error.message}.` }
        : {
            code: 'io',
            headline: 'Cannot read the file',
            explanation: `The reason: ${files.describeError(error)}.`,
          };
    return {
      bytes: NO_BYTES,
      hash: ContentHash.fromHash(undefined),
      isMissing: files.isMissingFile(error),
      failure,
      inUse: files.isInUse(error) ? (error as Error) : undefined,
      leftOverCopy,
    };
  }
}

async function explainFork(
  files: FileAccess,
  uri: vscode.Uri,
  bytes: Uint8Array,
): Promise<OpenFailure | undefined> {
  if (uri.scheme !== 'file') return undefined;
  const server = uri.authority && `//${uri.authority}`;
  return explainSeparateFork(bytes, server + uri.path, (path) =>
    files.read(uri.with({ path: path.slice(server.length) })),
  );
}

export function revisionOf({ bytes, failure }: DiskContent): Revision {
  return readRevision(bytes, failure);
}
