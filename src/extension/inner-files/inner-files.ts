import * as vscode from 'vscode';
import { equalBytes, plainBytes } from '../../binary/bytes';
import { unlessFaulty } from '../../binary/format-error';
import { checkLimit } from '../../binary/limits';
import type { Contents, Resource } from '../../formats/contract/format';
import { Refusal } from '../../formats/contract/refusal';
import { pictureFile } from '../../media/picture-file';
import type { Edited } from '../../model/editing/apply-changes';
import { type FileOptions, replaceFromFile } from '../../model/editing/file-edits';
import { UnfitContent } from '../../model/editing/structure-check';
import { FileNamer, stemOf } from '../../model/exporting/export-names';
import { isOpened, openFile } from '../../model/opening/open-file';
import { decodeResource } from '../../model/resources/decoding';
import { memberBytesOf, memberNameOf } from '../../model/resources/members';
import { nameOf } from '../../model/resources/naming';
import { payloadOf } from '../../model/resources/payload';
import type { ResourceDocument } from '../documents/document';
import type { FileAccess } from '../files/file-access';
import { isSameFile } from '../files/file-identity';
import { escapeLinks, notify } from '../vscode/notifications';
import { fileNameOf } from '../vscode/uri-names';
import { type Address, addressOf, holderOf, INNER_FILE_SCHEME, innerFileUri } from './address';
import { type FoundMember, MemberStore } from './member-store';
import { confirmRawBytes } from './raw-bytes';

const IDENTITY_FIELDS = ['type', 'id', 'name', 'language'] as const;
type Identity = Pick<Resource, (typeof IDENTITY_FIELDS)[number]>;

/** A virtual file that VS Code knows of. */
interface Served {
  readonly uri: vscode.Uri;
  /** While the container stays open, the file follows its resource through renames. */
  place?: { generation: number; key: number };
  /** What a member was last called, to find it after a rename once its library is closed or read again. */
  lastIdentity?: Identity;
  state?: string;
  stored?: Uint8Array;
  mtime: number;
}

interface Found extends FoundMember {
  readonly address: Address;
}

/** Serves payloads, and the files inside them, to other editors. */
export class InnerFiles {
  private readonly served = new Map<string, Served>();
  private readonly members: MemberStore;

  constructor(
    private readonly files: FileAccess,
    private readonly documentAt: (uri: string) => ResourceDocument | undefined,
    private readonly announce: (events: vscode.FileChangeEvent[]) => void,
  ) {
    this.members = new MemberStore(files);
  }

  /** The name ends in `.bin` unless the payload is a whole file of a known kind. */
  uriOf(
    document: ResourceDocument,
    contents: Contents,
    resource: Resource,
    content: Address['content'],
    block?: number,
  ): vscode.Uri {
    const uri = uriWithin(document.uri, contents, resource, content, block);
    this.entryFor(uri).place = { generation: document.revision.parsed.generation, key: resource.key };
    return uri;
  }

  /** The container need not be open. */
  memberUri(container: vscode.Uri, contents: Contents, member: Resource): vscode.Uri {
    const document = this.documentAt(container.toString());
    return document?.contents === contents
      ? this.uriOf(document, contents, member, 'nestedFile')
      : uriWithin(container, contents, member, 'nestedFile');
  }

  /** With its unsaved edits, if it is open. */
  async contentsAt(container: vscode.Uri): Promise<Contents | undefined> {
    const document = this.documentAt(container.toString());
    return document ? document.contents : this.readClosed(container);
  }

  /** To a member of an open library, the library is its folder. */
  siblingOf(member: vscode.Uri, name: string): vscode.Uri | undefined {
    const library = this.documentAt(addressOf(member)?.container ?? '');
    const contents = library?.contents;
    const sibling = contents?.resources.find(
      (resource) => nameOf(contents, resource) === name && memberNameOf(contents, resource),
    );
    return library && contents && sibling && this.uriOf(library, contents, sibling, 'nestedFile');
  }

  async stat(uri: vscode.Uri): Promise<vscode.FileStat> {
    if (!addressOf(uri)) return { type: vscode.FileType.Directory, ctime: 0, mtime: 0, size: 0 };
    const found = await this.find(uri);
    const permissions = (await this.lockReason(found)) ? vscode.FilePermission.Readonly : undefined;
    return {
      type: vscode.FileType.File,
      ctime: 0,
      mtime: this.entryFor(uri).mtime,
      size: bytesOf(found).length,
      permissions,
    };
  }

  async read(uri: vscode.Uri): Promise<Uint8Array> {
    return bytesOf(await this.find(uri)).slice();
  }

  /** Nothing for a file that is gone, whose tab may hold edits that are still to be saved elsewhere. */
  lockReasonAt(uri: vscode.Uri): Promise<string | undefined> {
    return this.find(uri).then(
      (found) => this.lockReason(found),
      () => undefined,
    );
  }

  write(uri: vscode.Uri, content: Uint8Array): Promise<void> {
    const holder = holderOf(uri);
    if (!holder) return this.writePayload(uri, content);
    const bytes = plainBytes(content).slice();
    return this.members.save(holder, bytes, () => this.find(uri).catch(() => undefined));
  }

  /** One undoable edit of the open container, and never a write to the disk. */
  private async writePayload(uri: vscode.Uri, content: Uint8Array): Promise<void> {
    const found = await this.find(uri);
    const { document, address } = found;
    const reason = await this.lockReason(found);
    if (reason || !document) throw vscode.FileSystemError.NoPermissions(reason);
    const file = { name: fileNameOf(uri), bytes: plainBytes(content).slice() };
    const { generation } = document.revision.parsed;
    const store = (as: FileOptions['as']): Promise<Edited | Refusal> =>
      document.edit(generation, (container) => {
        const resource = container.resources.find(({ key }) => key === found.resource.key);
        const edited = resource
          ? replaceFromFile(container, resource, file, { as, block: address.block })
          : new Refusal('The resource is gone.');
        return edited instanceof Refusal ? edited : { ...edited, label: 'Edit Content' };
      });
    let result = await store('payload');
    if (result instanceof UnfitContent && (await confirmRawBytes(result))) result = await store('raw');
    if (result instanceof Refusal) throw new Error(escapeLinks(result.reason));
    if (result.cautions.length > 0) notify('warning', result.cautions.join(' '));
  }

  /** Tells VS Code which files an edit, an undo, or the opening or closing of their container has changed. */
  refresh(container: vscode.Uri): void {
    const document = this.documentAt(container.toString());
    const events: vscode.FileChangeEvent[] = [];
    for (const entry of this.served.values()) {
      const address = addressOf(entry.uri);
      if (!address || !isSameFile(vscode.Uri.parse(address.container), container)) continue;
      const resource = document?.contents && this.locate(entry, address, document.contents, document);
      const state = document ? (resource ? (document.readOnlyReason ?? 'editable') : 'gone') : 'closed';
      const hasNewContent = resource !== undefined && resource.stored !== entry.stored;
      if (!hasNewContent && state === entry.state) continue;
      // A newer time makes an editor with unsaved typing report a conflict, so only new content gets one.
      if (hasNewContent) this.noteContent(entry, resource);
      entry.state = state;
      events.push({
        uri: entry.uri,
        type: state === 'gone' ? vscode.FileChangeType.Deleted : vscode.FileChangeType.Changed,
      });
    }
    if (events.length > 0) this.announce(events);
  }

  private async lockReason(found: Found): Promise<string | undefined> {
    const { address, document } = found;
    if (address.content === 'nestedFile')
      return this.members.lockReason(vscode.Uri.parse(address.container), found);
    return document ? document.readOnlyReason : 'The resource file is not open. Open it, and save again.';
  }

  private async find(uri: vscode.Uri): Promise<Found> {
    const address = addressOf(uri);
    if (!address) throw vscode.FileSystemError.FileIsADirectory(uri);
    const document = this.documentAt(address.container);
    // A restored tab is read before any container is open.
    const contents = document
      ? document.contents
      : await this.readClosed(vscode.Uri.parse(address.container));
    const entry = this.entryFor(uri);
    const resource = contents && this.locate(entry, address, contents, document);
    if (!contents || !resource) throw vscode.FileSystemError.FileNotFound(uri);
    this.noteContent(entry, resource);
    return { address, document, generation: document?.revision.parsed.generation, contents, resource };
  }

  private locate(
    entry: Served,
    address: Address,
    { resources }: Contents,
    document?: ResourceDocument,
  ): Resource | undefined {
    const generation = document?.revision.parsed.generation;
    const { place, lastIdentity } = entry;
    const resource =
      place && place.generation === generation
        ? resources.find(({ key }) => key === place.key)
        : (onlyMatch(resources, address) ?? (lastIdentity && onlyMatch(resources, lastIdentity)));
    if (!resource) return undefined;
    if (address.content === 'nestedFile') entry.lastIdentity = resource;
    if (generation !== undefined) entry.place = { generation, key: resource.key };
    return resource;
  }

  private noteContent(entry: Served, { stored }: Resource): void {
    if (entry.stored && !equalBytes(entry.stored, stored))
      entry.mtime = Math.max(entry.mtime + 1, Date.now());
    entry.stored = stored;
  }

  private async readClosed(container: vscode.Uri): Promise<Contents | undefined> {
    const result = await this.files.read(container).then(openFile, () => undefined);
    return result && (isOpened(result) ? result.container : result.salvaged);
  }

  private entryFor(uri: vscode.Uri): Served {
    const key = uri.authority + uri.path;
    const entry = this.served.get(key) ?? { uri: uri.with({ query: '' }), mtime: Date.now() };
    this.served.set(key, entry);
    return entry;
  }
}

function onlyMatch(resources: readonly Resource[], identity: Identity): Resource | undefined {
  const [resource, twin] = resources.filter((candidate) =>
    IDENTITY_FIELDS.every((field) => candidate[field] === identity[field]),
  );
  return twin ? undefined : resource;
}

function uriWithin(
  container: vscode.Uri,
  contents: Contents,
  resource: Resource,
  content: Address['content'],
  block?: number,
): vscode.Uri {
  checkLimit('nesting', depthOf(container) + 1);
  const { type, id, name, language } = resource;
  const address = { container: container.toString(), content, type, id, name, language, block };
  return innerFileUri(address, fileNameFor(contents, resource, address));
}

function bytesOf({ address, contents, resource }: Found): Uint8Array {
  const member = address.content === 'nestedFile' ? memberBytesOf(contents, resource) : undefined;
  return member ?? payloadOf(contents, resource, address.block);
}

function fileNameFor(contents: Contents, resource: Resource, { content, block }: Address): string {
  const memberName = content === 'nestedFile' ? memberNameOf(contents, resource) : undefined;
  const namer = new FileNamer();
  if (memberName) return namer.nameForMember(memberName);
  const { toFile, preview } = decodeResource({ contents }, resource, block);
  const isEncodedPicture = preview.kind === 'image' && preview.picture.encoding !== 'rgba';
  const wholeFile = [
    isEncodedPicture ? pictureFile(preview.picture) : undefined,
    toFile && unlessFaulty(toFile),
  ].find((file) => file && equalBytes(file.bytes, payloadOf(contents, resource, block)));
  return namer.nameFor(
    stemOf(contents, resource),
    block === undefined ? '' : `-block-${block}`,
    wholeFile?.extension ?? 'bin',
  );
}

function depthOf(uri: vscode.Uri): number {
  const address = uri.scheme === INNER_FILE_SCHEME ? addressOf(uri) : undefined;
  return address ? 1 + depthOf(vscode.Uri.parse(address.container)) : 0;
}
