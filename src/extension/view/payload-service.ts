import * as vscode from 'vscode';
import { attempt, FormatError } from '../../binary/format-error';
import type { CompanionPayload, Contents, DecodeContext, Resource } from '../../formats/contract/format';
import { resourceWithKey } from '../../model/resources/by-key';
import { decodeResource, type DecodeResult } from '../../model/resources/decoding';
import { payloadOf } from '../../model/resources/payload';
import { payloadSearcher } from '../../model/resources/search';
import type { BytePlace, Picture, SearchResult, Target } from '../../protocol/messages';
import type { ResourceDocument } from '../documents/document';
import { findNearbyCompanion, pickCompanion } from './companion-picker';

/** Other extensions share our thread, so a search gives it back this often. */
const SEARCH_SLICE_MILLISECONDS = 40;

/** Decodes the payloads of one document for its views. */
export class PayloadService {
  private readonly companionChanges = new vscode.EventEmitter<void>();
  readonly onDidChangeCompanion = this.companionChanges.event;
  private chosenCompanion: CompanionPayload | undefined;
  private nearbyCompanion: Promise<CompanionPayload | undefined> | undefined;
  /** A film is asked for frame by frame, and decodes each from the one before. */
  private last: { contents: Contents; target: Target; decoded: DecodeResult } | undefined;

  constructor(private readonly document: ResourceDocument) {}

  async context(): Promise<DecodeContext> {
    const format = this.document.contents?.format;
    const nearbyCompanion =
      format?.companion && (await (this.nearbyCompanion ??= findNearbyCompanion(format, this.document.uri)));
    const { contents } = this.document;
    if (!contents) throw new Error('The file has no resources.');
    return { contents, chosenCompanion: this.chosenCompanion, nearbyCompanion };
  }

  /** What the hex view shows, from an offset on. A file that is no container is shown whole. */
  async bytesFrom(place: BytePlace): Promise<Uint8Array> {
    if (!this.document.contents) return this.document.revision.parsed.bytes.subarray(place.offset);
    const { contents, resource, decoded } = await this.decode(place);
    const unpacked = place.unpacked ? decoded.unpacked : undefined;
    return (unpacked ?? viewableBytes(contents, resource, place.block).bytes).subarray(place.offset);
  }

  async frame(target: Target, index: number): Promise<Picture> {
    const { preview, frameAt } = (await this.decode(target)).decoded;
    if (preview.kind !== 'frames' || !frameAt || index >= preview.frameSeconds.length)
      throw new Error('There is no such frame.');
    return frameAt(index);
  }

  async search(text: string, from: number): Promise<SearchResult> {
    const context = await this.context();
    const { resources } = context.contents;
    const findIn = payloadSearcher(context, text);
    const deadline = Date.now() + SEARCH_SLICE_MILLISECONDS;
    const matches: SearchResult['matches'] = [];
    for (let index = from; index < resources.length; index++) {
      if (index > from && Date.now() > deadline) return { matches, next: index };
      const excerpt = findIn(resources[index]!);
      if (excerpt) matches.push({ key: resources[index]!.key, ...excerpt });
    }
    return { matches };
  }

  async chooseCompanion(): Promise<void> {
    const { format } = (await this.context()).contents;
    const companion = await pickCompanion(format, this.document.uri);
    if (!companion) return;
    this.chosenCompanion = companion;
    this.last = undefined;
    this.companionChanges.fire();
  }

  async decode(target: Target): Promise<{ contents: Contents; resource: Resource; decoded: DecodeResult }> {
    const context = await this.context();
    const { contents } = context;
    const resource = resourceWithKey(contents, target.key);
    if (!resource) throw new Error('This resource is no longer in the file.');
    if (
      this.last?.contents !== contents ||
      this.last.target.key !== target.key ||
      this.last.target.block !== target.block
    ) {
      this.last = { contents, target, decoded: decodeResource(context, resource, target.block) };
    }
    return { contents, resource, decoded: this.last.decoded };
  }
}

export function viewableBytes(
  contents: Contents,
  resource: Resource,
  block?: number,
): { bytes: Uint8Array; problem?: string } {
  const bytes = attempt(() => payloadOf(contents, resource, block));
  return bytes instanceof FormatError
    ? { bytes: resource.stored, problem: `The stored bytes are shown, because ${bytes.message}.` }
    : { bytes };
}
