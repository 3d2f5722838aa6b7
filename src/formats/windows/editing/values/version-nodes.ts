/** Adds nodes to version information, and leaves those that it has as they are. */
import { ByteWriter } from '../../../../binary/byte-writer';
import { NO_BYTES, roundUp } from '../../../../binary/bytes';
import { hexDigits } from '../../../../text/numbers';
import { Refusal } from '../../../contract/refusal';
import { isDll } from '../../containers/pe/is-dll';
import { isWide, type WindowsContents, type WindowsResource } from '../../resource';
import type { ResourceInFile } from '../../structures/payload-reader';
import { parseVersion, startFixedPart, type VersionNode } from '../../structures/version-tree';
import { type Patch, patched, u16Patch } from '../patches';
import { LARGEST_WORD, TOO_LONG } from '../version-text';

const [UNICODE, WESTERN] = [1200, 1252];
const [WINDOWS_16, WINDOWS_NT] = [0x10001, 0x40004];
const [APPLICATION, LIBRARY] = [1, 2];
/** The mask that says which of the flags count. */
const ALL_FILE_FLAGS = 0x3f;

export function childNamed(node: VersionNode | undefined, key: string): VersionNode | undefined {
  const children = node?.children ?? [];
  return (
    children.find((child) => child.key === key) ??
    children.find((child) => child.key.toLowerCase() === key.toLowerCase())
  );
}

/** The fixed part alone, with both versions at 0. */
export function emptyVersion(contents: WindowsContents): Uint8Array {
  const fixed = startFixedPart().zeros(16).u32(ALL_FILE_FLAGS).u32(0);
  fixed
    .u32(isWide(contents) ? WINDOWS_NT : WINDOWS_16)
    .u32(isDll(contents) ? LIBRARY : APPLICATION)
    .zeros(12);
  return nodeBytes(contents, 'VS_VERSION_INFO', fixed.toBytes());
}

/** For version information without a table of strings. Windows finds a table through the list of translations. */
export function withFirstTable(source: ResourceInFile): WindowsResource | Refusal {
  const { resource, contents } = source;
  const listed = childNamed(childNamed(parseVersion(source), 'VarFileInfo'), 'Translation')?.data.value;
  const codePage = isWide(contents)
    ? UNICODE
    : Number(/^windows-(\d+)$/.exec(contents.codePage)?.[1] ?? WESTERN);
  const translation =
    listed && listed.length >= 4
      ? listed
      : new ByteWriter('little')
          .u16(resource.language ?? 0)
          .u16(codePage)
          .toBytes();
  const key = [1, 0, 3, 2].map((index) => hexDigits(translation[index]!, 2)).join('');
  const withTable = withPath(source, 'StringFileInfo', key);
  if (withTable instanceof Refusal || listed) return withTable;
  return withPath({ resource: withTable, contents }, 'VarFileInfo', 'Translation', translation);
}

function withPath(
  source: ResourceInFile,
  blockKey: string,
  key: string,
  data?: Uint8Array,
): WindowsResource | Refusal {
  const root = parseVersion(source);
  const block = childNamed(root, blockKey);
  if (block) return withChild(source, [root, block], key, data);
  const resource = withChild(source, [root], blockKey);
  return resource instanceof Refusal ? resource : withPath({ ...source, resource }, blockKey, key, data);
}

/** `ancestors` lead from the root to the parent. Without `data`, the new node is one for text or for children. */
export function withChild(
  { resource, contents }: ResourceInFile,
  ancestors: readonly VersionNode[],
  storedKey: string,
  data?: Uint8Array,
): WindowsResource | Refusal {
  const parent = ancestors.at(-1)!;
  const sibling = parent.children.at(-1);
  const start = roundUp(sibling?.end ?? parent.data.offset + parent.data.length, 4);
  if (storedKey.length > LARGEST_WORD / 4) return new Refusal(TOO_LONG);
  const node = nodeBytes(contents, storedKey, data);
  const lengths = ancestors.map(({ offset, end }) => Math.max(end, start) + node.length - offset);
  if (lengths.some((length) => length > LARGEST_WORD)) return new Refusal(TOO_LONG);
  const offset = Math.min(start, resource.size);
  return patched(resource, [
    ...ancestors.map((ancestor, depth) => u16Patch(ancestor.offset, lengths[depth]!)),
    ...trueLengths(sibling),
    {
      offset,
      length: 0,
      bytes: new ByteWriter('little')
        .zeros(start - offset)
        .bytes(node)
        .toBytes(),
    },
  ]);
}

/** A last node that claims more than its parent holds would take in what is added after it. */
function trueLengths(node: VersionNode | undefined): Patch[] {
  return node ? [u16Patch(node.offset, node.end - node.offset), ...trueLengths(node.children.at(-1))] : [];
}

/** The data's length is a multiple of 4. */
function nodeBytes(contents: WindowsContents, storedKey: string, data: Uint8Array = NO_BYTES): Uint8Array {
  const rest = new ByteWriter('little');
  if (isWide(contents)) rest.u16(data.length > 0 ? 0 : 1).utf16(`${storedKey}\0`);
  else rest.latin1(`${storedKey}\0`);
  rest.align(4).bytes(data);
  return new ByteWriter('little')
    .u16(4 + rest.length)
    .u16(data.length)
    .bytes(rest.toBytes())
    .toBytes();
}
