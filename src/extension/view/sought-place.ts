import * as vscode from 'vscode';
import type { Place } from '../../protocol/messages';
import type { ResourceDocument } from '../documents/document';
import { isSameFile } from '../files/file-identity';
import { resourceAt, type ResourceRef } from '../project/resource-ref';

export interface Sought extends Omit<Place, 'key'> {
  readonly resource?: ResourceRef;
}

/** The place that a file is being opened for. Its page may not exist yet, so it is kept until a page has shown it. */
export class SoughtPlace {
  private readonly changes = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changes.event;
  private current: { uri: vscode.Uri; sought: Sought } | undefined;

  set(uri: vscode.Uri, sought: Sought | undefined): void {
    this.current = sought && { uri, sought };
    this.changes.fire();
  }

  in({ uri, contents }: ResourceDocument): Place | undefined {
    if (!contents || !this.current || !isSameFile(this.current.uri, uri)) return undefined;
    const { resource, ...place } = this.current.sought;
    return { ...place, key: resource && resourceAt(contents, resource)?.key };
  }

  forget({ uri }: ResourceDocument): void {
    if (this.current && isSameFile(this.current.uri, uri)) this.current = undefined;
  }
}
