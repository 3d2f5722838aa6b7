import { unlessFaulty } from '../../binary/format-error';
import type { DecodeContext, Resource } from '../../formats/contract/format';
import type { ExportedFile } from '../../media/media-types';
import { pictureFile } from '../../media/picture-file';
import type { Decoded } from '../../previews/decoded';
import { meshText } from '../../previews/mesh-file';
import type { AudioPreview, FramesPreview } from '../../previews/preview';
import { factLines, subtitleLines, wordsOf } from '../../previews/preview-text';
import { decodeResource } from '../resources/decoding';
import { payloadOf } from '../resources/payload';
import { FileNamer, stemOf } from './export-names';

export interface ExportSource {
  readonly resource: Resource;
  readonly block?: number;
}

export interface NamedFile {
  /** Safe to join to any folder, and unlike every other name of the export. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Which source it came from, for progress. */
  readonly sourceIndex: number;
}

interface Part extends ExportedFile {
  readonly suffix?: string;
  /** The members of a library call each other by name, so they keep theirs. */
  readonly ownName?: string;
}

/** Makes one file at a time, so that an export can be cancelled and never holds more than one payload. */
export function* exportFiles(
  context: DecodeContext,
  sources: readonly ExportSource[],
  raw: boolean,
): Generator<NamedFile> {
  const namer = new FileNamer();
  for (const [sourceIndex, source] of sources.entries()) {
    const stem = stemOf(context.contents, source.resource);
    for (const { ownName, suffix = '', extension, bytes } of partsOf(context, source, raw)) {
      yield { name: namer.nameFor(ownName ?? stem, suffix, extension), bytes, sourceIndex };
    }
  }
}

function* partsOf(context: DecodeContext, { resource, block }: ExportSource, raw: boolean): Generator<Part> {
  const { contents } = context;
  const decoded = raw ? undefined : decodeResource(context, resource, block);
  const blocks = block === undefined ? unlessFaulty(() => contents.format.blocks?.(resource)) : undefined;
  // The preview of many pictures may leave some out, and the export must not.
  if (blocks && decoded?.preview.kind === 'imageSet' && !decoded.toFile) {
    for (const [index, { length }] of blocks.entries())
      if (length > 0) yield* partsOf(context, { resource, block: index }, raw);
    return;
  }

  const blockSuffix = block === undefined ? '' : `-block-${block}`;
  let partCount = 0;
  for (const part of decoded ? convertedParts(decoded) : []) {
    partCount++;
    yield { ...part, ownName: decoded?.nestedFileName, suffix: blockSuffix + (part.suffix ?? '') };
  }
  if (partCount > 0) return;
  const bytes = unlessFaulty(() => payloadOf(contents, resource, block));
  yield { suffix: blockSuffix, extension: bytes ? 'bin' : 'packed', bytes: bytes ?? resource.stored };
}

function* convertedParts({ preview, facts, toFile, frameAt }: Decoded): Generator<Part> {
  const own = toFile && unlessFaulty(toFile);
  if (own) {
    yield own;
    return;
  }
  switch (preview.kind) {
    case 'bytes':
      return;
    case 'image':
      yield pictureFile(preview.picture);
      return;
    case 'imageSet':
      for (const [index, picture] of preview.pictures.entries())
        yield { ...pictureFile(picture), suffix: `-${index + 1}` };
      return;
    case 'frames':
      for (const index of preview.frameSeconds.keys()) {
        const frame = unlessFaulty(() => frameAt?.(index));
        if (!frame) break;
        yield { ...pictureFile(frame), suffix: `-frame-${String(index).padStart(4, '0')}` };
      }
      yield* soundParts(preview);
      return;
    case 'audio':
      yield* soundParts(preview);
      return;
    case 'mesh':
      yield textFile(meshText(preview), 'obj');
      return;
    case 'text':
      yield textFile(preview.text);
      return;
    default:
      yield textFile([...factLines(facts), ...wordsOf(preview), ''].join('\n'));
  }
}

function* soundParts({ sound, subtitles = [] }: AudioPreview | FramesPreview): Generator<Part> {
  if (sound) yield { extension: 'wav', bytes: sound.wav };
  if (subtitles.length > 0)
    yield { ...textFile([...subtitleLines(subtitles), ''].join('\n')), suffix: '-subtitles' };
}

function textFile(text: string, extension = 'txt'): ExportedFile {
  return { extension, bytes: new TextEncoder().encode(text) };
}
