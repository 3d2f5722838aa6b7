import * as vscode from 'vscode';
import type { Contents, Resource } from '../../formats/contract/format';
import { Refusal } from '../../formats/contract/refusal';
import { refuseMemberEditing, storeMember } from '../../model/editing/member-edits';
import { isContainer } from '../../model/history/revision';
import { memberNameOf } from '../../model/resources/members';
import { refuseEditing, serializeVerified } from '../../model/saving/serialize';
import type { ResourceDocument } from '../documents/document';
import type { FileAccess } from '../files/file-access';
import { ourTabsOf } from '../routing/tabs';
import { escapeLinks } from '../vscode/notifications';
import { fileNameOf } from '../vscode/uri-names';

export interface FoundMember {
  /** The library, if it is open. */
  readonly document: ResourceDocument | undefined;
  /** The reading of the open library within which the resource's key holds. */
  readonly generation: number | undefined;
  readonly contents: Contents;
  readonly resource: Resource;
}

/**
 * Saves members into their libraries. A save goes on to the disk unless that would take the library's other unsaved
 * edits along. If it always stopped at the library's tab, Save All and saving on exit would leave it in memory.
 */
export class MemberStore {
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly files: FileAccess) {}

  async lockReason(
    library: vscode.Uri,
    { document, contents, resource }: FoundMember,
  ): Promise<string | undefined> {
    const reason =
      refuseMemberEditing(contents, resource) ?? (await this.libraryLockReason(library, document, contents));
    return reason && `${reason} Save a copy to edit it.`;
  }

  /** One at a time, since each builds on the library that the last one left. Errors are clauses for the user. */
  save(library: vscode.Uri, bytes: Uint8Array, find: () => Promise<FoundMember | undefined>): Promise<void> {
    const result = this.queue.then(async () => {
      const found = await find();
      if (!found) throw failure(`it is no longer found in “${fileNameOf(library)}”`);
      const reason = await this.lockReason(library, found);
      if (reason) throw failure(reason);
      await (found.document
        ? editOpen(found.document, found, bytes)
        : this.rewriteClosed(library, found, bytes));
    });
    this.queue = result.catch(() => undefined);
    return result;
  }

  private async libraryLockReason(
    library: vscode.Uri,
    document: ResourceDocument | undefined,
    contents: Contents,
  ): Promise<string | undefined> {
    const reason = document
      ? document.readOnlyReason
      : isContainer(contents)
        ? await this.files.readOnlyReason(library)
        : 'It is damaged.';
    return reason && `This file is read-only, because “${fileNameOf(library)}” is.`;
  }

  private async rewriteClosed(
    library: vscode.Uri,
    { contents, resource }: FoundMember,
    bytes: Uint8Array,
  ): Promise<void> {
    // A restored tab has no document until it is shown.
    if (ourTabsOf(library).some((tab) => tab.isDirty))
      throw failure(`“${fileNameOf(library)}” has unsaved edits; show its tab, and save again`);
    if (!isContainer(contents)) throw failure('its library is damaged');
    const edited = storeMember(contents, resource.key, bytes);
    if (edited instanceof Refusal) throw failure(edited.reason);
    if (edited.container === contents) return;
    // This also finds a change that was made to the file since it was read.
    const reason = refuseEditing({ container: contents, warnings: [] }, await this.files.read(library));
    if (reason) throw failure(reason);
    await this.files.write(library, serializeVerified(edited.container));
  }
}

async function editOpen(
  library: ResourceDocument,
  { generation = 0, contents, resource }: FoundMember,
  bytes: Uint8Array,
): Promise<void> {
  const label = `Edit ${memberNameOf(contents, resource) ?? 'Member'}`;
  const result = await library.edit(generation, (container) => {
    const edited = storeMember(container, resource.key, bytes);
    if (edited instanceof Refusal) return edited;
    return { ...edited, label, isOnlyEdit: edited.container !== container && !library.isModified };
  });
  if (result instanceof Refusal) throw failure(result.reason);
  // If this fails, the library says why, and its tab stays modified with the edit in it.
  if (result.isOnlyEdit) await vscode.workspace.save(library.uri).then(undefined, () => undefined);
}

function failure(reason: string): Error {
  return new Error(escapeLinks(reason.replace(/\.$/, '')));
}
