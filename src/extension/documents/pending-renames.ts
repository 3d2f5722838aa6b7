import { isSameFile, type Location, namesBelow } from '../files/file-identity';

export interface Rename<Uri> {
  readonly oldUri: Uri;
  readonly newUri: Uri;
}

interface Affected<Uri, Document> {
  readonly rename: Rename<Uri>;
  readonly document: Document;
}

interface Move<Uri, Document> extends Affected<Uri, Document> {
  /** From the renamed folder down to the document's file. None if that file itself is renamed. */
  readonly names: readonly string[];
}

/** The open documents that announced renames would move or replace. A rename that fails is never reported, and stays pending. */
export class PendingRenames<Uri extends Location, Document extends { readonly uri: Uri }> {
  private moves: (Affected<Uri, Document> | Move<Uri, Document>)[] = [];

  announce(rename: Rename<Uri>, open: Iterable<Document>): void {
    // What an earlier attempt at the same rename noted is out of date.
    this.finish(rename);
    for (const document of open) {
      const names = namesBelow(rename.oldUri, document.uri);
      if (names) this.moves.push({ rename, document, names });
      else if (namesBelow(rename.newUri, document.uri)) this.moves.push({ rename, document });
    }
  }

  /** Returns what the rename has moved. */
  finish({ oldUri, newUri }: Rename<Uri>): Move<Uri, Document>[] {
    const moved = this.moves.filter(
      ({ rename }) => isSameFile(rename.oldUri, oldUri) && isSameFile(rename.newUri, newUri),
    );
    for (const { document } of moved) this.forget(document);
    return moved.filter((move) => 'names' in move);
  }

  latestFor(document: Document): Rename<Uri> | undefined {
    return this.moves.filter((move) => move.document === document).at(-1)?.rename;
  }

  forget(document: Document): void {
    this.moves = this.moves.filter((move) => move.document !== document);
  }
}
