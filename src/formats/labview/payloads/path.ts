/**
 *   PTH0         u32 length, u16 kind, u16 count, components with a length byte each
 *   PTH1, PTH2   u32 length, four-letter kind, components with a u16 length each
 *
 * A length of 0 is an empty path, and still has four zero bytes after it.
 * In a relative path an empty component goes up, starting from the file that holds the path.
 * LPTH is a u32 count and that many paths.
 */
import { damaged } from '../../../binary/format-error';
import { type Decoded, labelFrom } from '../../../previews/decoded';
import { type CodePage, decodeText } from '../../../text/code-pages';
import { counted } from '../../../text/numbers';
import { isUtf8Path } from '../text/utf-8';
import { LabviewPayloadReader } from './payload-reader';
import { decodedText, numberedTable } from './strings';

const MOST_COMPONENTS = 1024;

type PathKind = 'absolute' | 'relative' | 'network' | 'invalid';

const KINDS: Readonly<Record<number | string, PathKind>> = {
  0: 'absolute',
  1: 'relative',
  3: 'network',
  'abs ': 'absolute',
  'rel ': 'relative',
  'unc ': 'network',
};

export interface Path {
  readonly kind: PathKind;
  readonly components: readonly string[];
  /** From 2011 on a path can be UTF-8 whatever the file's code page is. */
  readonly isUtf8?: boolean;
}

export function readPath(reader: LabviewPayloadReader): Path {
  const { offset, codePage } = reader;
  const signature = reader.typeCode();
  if (!/^PTH[012]$/.test(signature)) throw damaged('a path does not start with PTH0', offset);
  const length = reader.u32();
  if (length === 0) {
    const padding = reader.source.subarray(reader.offset, reader.offset + 4);
    if (padding.length === 4 && padding.every((byte) => byte === 0)) reader.skip(4);
    return { kind: 'absolute', components: [] };
  }
  const body = new LabviewPayloadReader(reader.bytes(length), codePage, 'a path', reader.order);
  const isShort = signature === 'PTH0';
  const kind = KINDS[isShort ? body.u16() : body.typeCode()] ?? 'invalid';
  const count = isShort ? body.u16() : 0;
  const components: Uint8Array[] = [];
  while (isShort ? components.length < count : body.remaining > 0) {
    components.push(body.bytes(isShort ? body.u8() : body.u16()));
    body.limit(components.length, MOST_COMPONENTS, 'components');
  }
  return isUtf8Path(components, codePage)
    ? { kind, components: components.map((bytes) => decodeText(bytes, 'utf-8')), isUtf8: true }
    : { kind, components: components.map((bytes) => body.decode(bytes)) };
}

/** With slashes, whatever system wrote it. A root such as `<vilib>` stands for a folder of LabVIEW's. */
export function pathText({ kind, components }: Path): string {
  if (kind === 'invalid') return '<Not A Path>';
  if (kind === 'relative') return components.map((name) => name || '..').join('/');
  const text = components.join('/');
  if (kind === 'network') return text.startsWith('\\\\') ? text : `//${text}`;
  if (text === '' || text.startsWith('<')) return text;
  return /^[a-z]$/i.test(components[0]!) ? `${components[0]}:${text.slice(1) || '/'}` : `/${text}`;
}

/** The steps to a relative path's target from the folder of the file that holds the path. */
export function stepsFromFolder({ kind, components }: Path): string[] | undefined {
  const [first, ...steps] = components;
  if (kind !== 'relative' || first !== '' || steps.length === 0) return undefined;
  const areNames = steps.every((name) => !/^\.\.?$|[/\\:\p{Cc}]/u.test(name));
  return areNames ? steps.map((name) => name || '..') : undefined;
}

/** For a path that points from the file to another. */
export function targetText(path: Path): string {
  return stepsFromFolder(path)?.join('/') ?? pathText(path);
}

export function decodePath(payload: Uint8Array, codePage: CodePage): Decoded {
  return decodedText({ text: targetText(readPath(new LabviewPayloadReader(payload, codePage, 'the path'))) });
}

export function decodePathList(payload: Uint8Array, codePage: CodePage): Decoded {
  const reader = new LabviewPayloadReader(payload, codePage, 'the path list');
  const texts = reader.list(reader.u32(), () => targetText(readPath(reader)));
  return {
    label: labelFrom(texts.join(', ')) || counted(texts.length, 'path'),
    preview: numberedTable('Path', texts),
  };
}
