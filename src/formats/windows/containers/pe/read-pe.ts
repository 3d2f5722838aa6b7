import { NO_BYTES } from '../../../../binary/bytes';
import { damaged } from '../../../../binary/format-error';
import { LIMITS } from '../../../../binary/limits';
import { counted } from '../../../../text/numbers';
import type { Collector } from '../../../contract/collector';
import type { Container } from '../../../contract/format';
import { packerOf } from '../../programs/packers';
import type { WindowsResource } from '../../resource';
import {
  bytesAt,
  DIRECTORY,
  directoryOf,
  extentAt,
  type PeHeaders,
  readHeaders,
  type Section,
  sectionAt,
} from './headers';
import { type Leaf, readResourceTree, type Table } from './resource-tree';

export interface PeLayout {
  /** The whole file as it was read. */
  readonly bytes: Uint8Array;
  readonly headers: PeHeaders;
  /** Absent in a file without resources. */
  readonly tree: StoredTree | undefined;
}

export interface StoredTree {
  readonly section: Section;
  /** Of the root table. */
  readonly address: number;
  /** From the root table to the end of the section. */
  readonly area: Uint8Array;
  readonly root: Table;
  /** By the keys of the resources. */
  readonly leaves: readonly Leaf[];
}

export type PeContainer = Container<WindowsResource, PeLayout>;

export function readPe(bytes: Uint8Array, collector: Collector<WindowsResource>): PeLayout {
  const headers = readHeaders(bytes);
  const tree = readTree(bytes, headers, collector);
  if (!collector.damage && isCutShort(bytes, headers))
    collector.warnOfDamage(
      'The file ends before its sections or its signature do, so it has been cut short.',
    );
  return { bytes, headers, tree };
}

/** Some linkers leave out the padding of the last section, and some tools drop a signature but not its address. */
function isCutShort({ length }: Uint8Array, headers: PeHeaders): boolean {
  const signature = directoryOf(headers, DIRECTORY.certificates);
  if (signature && signature.address < length && signature.address + signature.size > length) return true;
  return headers.sections.some(
    ({ offset, size, virtualSize }) => size > 0 && offset + Math.min(size, virtualSize) > length,
  );
}

function readTree(
  bytes: Uint8Array,
  headers: PeHeaders,
  collector: Collector<WindowsResource>,
): StoredTree | undefined {
  const address = directoryOf(headers, DIRECTORY.resources)?.address;
  if (address === undefined) return undefined;
  const offset = extentAt(headers, address, 1)?.offset;
  if (offset === undefined) {
    const { fieldOffset } = headers.directories[DIRECTORY.resources]!;
    throw damaged('the address of the resources lies in no section of the file', fieldOffset);
  }
  if (offset >= bytes.length)
    throw damaged('the file ends before its resources', bytes.length, offset + 1 - bytes.length);

  const section = sectionAt(headers, address)!;
  const area = bytes.subarray(offset, section.offset + section.size);
  const leaves: Leaf[] = [];
  const packer = packerOf(headers);
  const root = readResourceTree(area, offset, (leaf) => {
    // The address of a packed payload is where it will be unpacked. The file has other bytes there, if any.
    const isPacked = packer !== undefined && sectionAt(headers, leaf.address) !== section;
    const stored = isPacked ? undefined : bytesAt(bytes, headers, leaf.address, leaf.size);
    collector.add(resourceOf(leaf, leaves.length, stored));
    leaves.push(leaf);
  });
  const absent = collector.resources.filter(({ isAbsent }) => isAbsent).length;
  if (absent > 0 && packer) {
    collector.warn(`${packer} has packed the data of ${counted(absent, 'resource')}, which cannot be shown.`);
  } else if (absent > 0) {
    const cause = section.offset + section.size > bytes.length ? 'cut short' : 'packed or damaged';
    collector.warnOfDamage(
      `The file does not hold the data of ${counted(absent, 'resource')}. It is ${cause}.`,
    );
  }
  return { section, address, area, root, leaves };
}

function resourceOf(leaf: Leaf, key: number, stored: Uint8Array | undefined): WindowsResource {
  const { type, identifier, language, size } = leaf;
  const id = typeof identifier === 'number' ? identifier : null;
  const name = typeof identifier === 'string' ? identifier : null;
  const resource = { key, type, id, name, language, size, stored: stored ?? NO_BYTES };
  if (stored || size === 0) return resource;
  // One absurd size must not put the whole file over the limit.
  return { ...resource, size: size > LIMITS.unpackedSize.maximum ? 0 : size, isAbsent: true };
}
