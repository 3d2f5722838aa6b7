import { unlessFaulty } from '../../binary/format-error';
import type { DecodeContext, Resource } from '../../formats/contract/format';
import type { Decoded } from '../../previews/decoded';
import type { ExportPart } from '../../previews/kinds/preview-kind';
import { kindOf } from '../../previews/preview-kinds';
import { decodeResource } from '../resources/decoding';
import { memberNameOf } from '../resources/members';
import { nameOf } from '../resources/naming';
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
  /** Set if a member could not keep its name. */
  readonly warning?: string;
}

interface Part extends ExportPart {
  /** The members of a library call each other by name, so they keep theirs. */
  readonly ownName?: string;
}

/** Makes one file at a time, so that an export can be cancelled and never holds more than one payload. */
export function* exportFiles(
  context: DecodeContext,
  sources: readonly ExportSource[],
  raw: boolean,
): Generator<NamedFile> {
  const namer = new FileNamer(
    raw ? [] : sources.flatMap(({ resource }) => memberNameOf(context.contents, resource) ?? []),
  );
  for (const [sourceIndex, source] of sources.entries()) {
    const stem = stemOf(context.contents, source.resource);
    for (const { ownName, suffix = '', extension, bytes } of partsOf(context, source, raw)) {
      const name = ownName ? namer.nameForMember(ownName) : namer.nameFor(stem, suffix, extension);
      const warning = ownName && renameWarning(ownName, name, nameOf(context.contents, source.resource));
      yield { name, bytes, sourceIndex, warning };
    }
  }
}

/** `memberName` has an extension even where `storedName` has none. */
function renameWarning(memberName: string, fileName: string, storedName: string | null): string | undefined {
  const known = storedName && memberName.startsWith(`${storedName}.`) ? storedName : memberName;
  return fileName === known
    ? undefined
    : `The member “${known}” is named “${fileName}” as a file, so its callers will not find it.`;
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
  const memberName = memberNameOf(contents, resource);
  let partCount = 0;
  for (const part of decoded ? convertedParts(decoded) : []) {
    partCount++;
    // A member that is converted, such as an archive without its mask, is no longer the file of that name.
    const isConverted = memberName?.includes('.') && !memberName.endsWith(`.${part.extension}`);
    yield {
      ...part,
      ownName: isConverted ? undefined : memberName,
      suffix: blockSuffix + (part.suffix ?? ''),
    };
  }
  if (partCount > 0) return;
  const bytes = unlessFaulty(() => payloadOf(contents, resource, block));
  yield { suffix: blockSuffix, extension: bytes ? 'bin' : 'packed', bytes: bytes ?? resource.stored };
}

function convertedParts(decoded: Decoded): Iterable<Part> {
  const own = decoded.toFile && unlessFaulty(decoded.toFile);
  return own ? [own] : kindOf(decoded.preview).files(decoded.preview, decoded);
}
