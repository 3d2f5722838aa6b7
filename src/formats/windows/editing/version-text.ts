/** Changes one string or number of version information. Compilers lay the tree out differently, so it is not rebuilt. */
import { ByteWriter } from '../../../binary/byte-writer';
import { roundUp } from '../../../binary/bytes';
import { Refusal } from '../../contract/refusal';
import { isWide, type WindowsResource } from '../resource';
import type { ResourceInFile } from '../structures/payload-reader';
import {
  hasFixedPart,
  parseVersion,
  VERSION_NUMBER_OFFSETS,
  type VersionNode,
} from '../structures/version-tree';
import { patched, storedText, u16Patch } from './patches';

export const LARGEST_WORD = 0xffff;
export const TOO_LONG = 'The text is too long: version information holds at most 65,535 bytes in all.';
const NUMBER_SIZE = 8;

export function withVersionText(
  source: ResourceInFile,
  editKey: string,
  text: string,
): WindowsResource | Refusal | undefined {
  const root = parseVersion(source);
  const offset = VERSION_NUMBER_OFFSETS.get(editKey);
  if (offset !== undefined) {
    const isThere = hasFixedPart(root) && offset + NUMBER_SIZE <= root.data.length;
    return isThere ? withNumber(source.resource, root.data.offset + offset, text) : undefined;
  }
  const ancestors: VersionNode[] = [];
  let node: VersionNode | undefined = root;
  for (const index of editKey.split('.')) {
    if (node) ancestors.push(node);
    node = node?.children.find((_, position) => String(position) === index);
  }
  return node?.isString ? withNodeText(source, ancestors, node, text) : undefined;
}

/** Two u32, each with the earlier part in its high half. */
function withNumber(resource: WindowsResource, offset: number, text: string): WindowsResource | Refusal {
  const parts = text.split(/[.,]/, 5).map((part) => (/^\d+$/.test(part.trim()) ? Number(part) : Infinity));
  if (parts.length > 4 || parts.some((part) => part > LARGEST_WORD)) {
    return new Refusal('A version is up to four numbers from 0 to 65535, such as 1.2.0.345.');
  }
  const [major = 0, minor = 0, patch = 0, build = 0] = parts;
  return patched(resource, [u16Patch(offset, minor, major, build, patch)]);
}

function withNodeText(
  { resource, contents }: ResourceInFile,
  ancestors: readonly VersionNode[],
  node: VersionNode,
  text: string,
): WindowsResource | Refusal {
  if (node.text?.value === text) return resource;
  if (text.includes('\0')) return new Refusal('A version string cannot hold a NUL character.');
  const stored = storedText(`${text}\0`, contents);
  if (stored instanceof Refusal) return stored;

  // A node without a value may end before the padding after its key.
  const start = Math.min(node.text!.offset, node.end);
  const writer = new ByteWriter('little').zeros(-start & 3);
  if (isWide(contents)) writer.utf16(stored);
  else writer.latin1(stored);
  const end = start + writer.length;
  const [oldNext, next] = [roundUp(node.end, 4), roundUp(end, 4)];
  // What ended with the string still does, and all that follows it stays aligned.
  const moved = (offset: number): number =>
    offset === node.end || offset < oldNext ? end : offset + next - oldNext;
  const lengths = ancestors.map(({ offset, length }) => moved(offset + length) - offset);
  if (lengths.some((length) => length > LARGEST_WORD)) {
    return new Refusal(TOO_LONG);
  }

  const oldStop = Math.min(oldNext, resource.size);
  const stop = Math.min(next, moved(resource.size));
  const countsBytes =
    isWide(contents) &&
    node.valueLength === 2 * (node.text!.value.length + 1) &&
    node.valueLength > node.text!.length / 2;
  return patched(resource, [
    ...ancestors.map(({ offset }, depth) => u16Patch(offset, lengths[depth]!)),
    u16Patch(node.offset, end - node.offset, stored.length * (countsBytes ? 2 : 1)),
    { offset: start, length: oldStop - start, bytes: writer.zeros(stop - end).toBytes() },
  ]);
}
