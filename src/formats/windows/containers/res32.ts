/**
 * A 32-bit .res is a marker entry followed by entries, each aligned to 4 bytes:
 *
 *   u32 data size, u32 header size, type, name, padding to 4,
 *   u32 data version, u16 memory flags, u16 language, u32 version, u32 characteristics,
 *   payload, padding to 4
 */
import { ByteReader } from '../../../binary/byte-reader';
import { ByteWriter } from '../../../binary/byte-writer';
import { hasSignature, NO_BYTES, roundUp } from '../../../binary/bytes';
import { damaged } from '../../../binary/format-error';
import { stringToBytes } from '../../../text/code-units';
import { counted } from '../../../text/numbers';
import type { Collector } from '../../contract/collector';
import type { Container } from '../../contract/format';
import { lengthOfNameOrOrdinal32, readNameOrOrdinal32, writeNameOrOrdinal32 } from '../name-or-ordinal';
import { identifierOf, type WindowsResource } from '../resource';
import { FIXED_HEADER_SIZE, MARKER, paddingAfter, RegularEntries } from './res32-regular';

const MARKER_SIZE = 32;
const DOS_END_OF_FILE = 0x1a;
const APPENDED_BYTES = [0, 0x0a, 0x0d, DOS_END_OF_FILE];
/** A larger payload is written as a part of its own, which the read-back need not copy. */
const LARGEST_COPIED_PAYLOAD = 32768;

/** Where an entry strays from what a compiler writes. Most entries have none. */
interface Quirks {
  readonly namePadding: number;
  /** What a header size that is too large takes in. */
  readonly headerTail: Uint8Array;
  /** A header size that is too small holds for as long as the header keeps the length it had. */
  readonly headerSize: { readonly stored: number; readonly actual: number };
  /** Holds for as long as the payload keeps its size. */
  readonly padding: { readonly bytes: Uint8Array; readonly payloadSize: number };
}

export interface Layout32 {
  /** More than one where files were concatenated. */
  readonly markers: readonly { readonly beforeKey: number; readonly bytes: Uint8Array }[];
  readonly quirks: ReadonlyMap<number, Quirks>;
  readonly trailer: Uint8Array;
  /** By key. The entry of a resource that is still the very same is copied from the file. */
  readonly asRead: readonly WindowsResource[];
}

export const NEW_LAYOUT_32: Layout32 = {
  markers: [{ beforeKey: 0, bytes: stringToBytes(MARKER.padEnd(MARKER_SIZE, '\0')) }],
  quirks: new Map(),
  trailer: NO_BYTES,
  asRead: [],
};

export function read32(bytes: Uint8Array, collector: Collector<WindowsResource>): Layout32 {
  const reader = new ByteReader(bytes, 'little');
  const markers: Layout32['markers'][number][] = [];
  const quirks = new Map<number, Quirks>();
  const contentEnd = bytes.findLastIndex((byte) => byte !== 0 && byte !== DOS_END_OF_FILE) + 1;
  const regular = new RegularEntries(bytes);

  while (reader.remaining >= 4 && reader.offset < contentEnd) {
    const regularEnd = collectRegular(regular, reader.offset, contentEnd, collector);
    if (regularEnd > reader.offset) {
      reader.seek(regularEnd);
    } else if (hasSignature(bytes, MARKER, reader.offset)) {
      const start = reader.begin('a marker entry').offset;
      while (hasSignature(bytes, MARKER, reader.offset)) reader.skip(MARKER_SIZE);
      markers.push({ beforeKey: collector.nextKey, bytes: bytes.subarray(start, reader.offset) });
    } else {
      collector.add(readEntry(reader, collector.nextKey, quirks));
    }
  }
  const trailer = reader.rest();
  if (trailer.length > 0) {
    const warning = `The file ends with ${counted(trailer.length, 'stray byte')}, which a save keeps.`;
    // Tools append zeros and the ends of text. Anything else is the start of a resource that is lost.
    if (trailer.every((byte) => APPENDED_BYTES.includes(byte))) collector.warn(warning);
    else collector.warnOfDamage(warning);
  } else if (endsInPadding(quirks.get(collector.nextKey - 1))) {
    collector.warnOfDamage(
      'The file ends in the middle of its last padding, so it has lost or gained bytes.',
    );
  }
  return { markers, quirks, trailer, asRead: collector.resources };
}

/** Compilers pad the last payload to 4 bytes, to 2, or not at all. */
function endsInPadding(last: Quirks | undefined): boolean {
  if (!last) return false;
  const { bytes, payloadSize } = last.padding;
  const isBlank = bytes.every((byte) => byte === 0);
  return isBlank && bytes.length > 0 && (last.headerSize.actual + payloadSize + bytes.length) % 2 === 1;
}

/** Returns where the run of regular entries ends. */
function collectRegular(
  entries: RegularEntries,
  start: number,
  contentEnd: number,
  collector: Collector<WindowsResource>,
): number {
  let offset = start;
  for (; offset < contentEnd && entries.moveTo(offset); offset = entries.end) {
    const { expected } = collector;
    if (expected && entries.equals(expected)) collector.confirm(expected);
    else collector.add(entries.toResource(collector.nextKey));
  }
  return offset;
}

/** Any entry at all. It notes the quirks, and names the damage. */
function readEntry(reader: ByteReader, key: number, quirks: Map<number, Quirks>): WindowsResource {
  const start = reader.begin('the header of a resource').offset;
  const size = reader.u32();
  const storedHeaderSize = reader.u32();
  const type = readNameOrOrdinal32(reader);
  const identifier = readNameOrOrdinal32(reader);
  const namePadding = (reader.offset - start) % 4 === 0 ? 0 : reader.u16();
  const dataVersion = reader.u32();
  const memoryFlags = reader.u16();
  const language = reader.u16();
  const version = reader.u32();
  const characteristics = reader.u32();
  if (storedHeaderSize < FIXED_HEADER_SIZE) {
    throw damaged(`a resource gives its header size as ${storedHeaderSize}, which no header can have`, start);
  }
  if (type === '' || identifier === '') throw damaged('a resource has an empty type or name', start);

  const fieldsSize = reader.offset - start;
  const headerTail = storedHeaderSize > fieldsSize ? reader.bytes(storedHeaderSize - fieldsSize) : NO_BYTES;
  const stored = reader.begin('the data of a resource').bytes(size);
  const fullPadding = paddingAfter(reader.offset - start);
  const paddingStart = reader.offset;
  let paddingIsRegular = true;
  for (let count = 0; count < fullPadding; count++) {
    // Some compilers leave out the last padding, and such a file may have had another appended.
    const fileEndsHere = reader.remaining === 0 || hasSignature(reader.source, MARKER, reader.offset);
    if (fileEndsHere || reader.u8() !== 0) paddingIsRegular = false;
    if (fileEndsHere) break;
  }

  if (namePadding !== 0 || storedHeaderSize !== fieldsSize || !paddingIsRegular) {
    quirks.set(key, {
      namePadding,
      headerTail,
      headerSize: { stored: storedHeaderSize, actual: fieldsSize + headerTail.length },
      padding: { bytes: reader.source.subarray(paddingStart, reader.offset), payloadSize: size },
    });
  }
  const id = typeof identifier === 'number' ? identifier : null;
  const name = typeof identifier === 'string' ? identifier : null;
  return { key, type, id, name, language, size, stored, memoryFlags, dataVersion, version, characteristics };
}

export function write32({ resources, layout }: Container<WindowsResource, Layout32>): Uint8Array[] {
  const writer = new ByteWriter('little');
  const { markers } = layout;
  let nextMarker = 0;
  const markerComesBefore = (key: number): boolean =>
    nextMarker < markers.length && markers[nextMarker]!.beforeKey <= key;

  for (let index = 0; index < resources.length;) {
    const resource = resources[index]!;
    while (markerComesBefore(resource.key)) writer.bytes(markers[nextMarker++]!.bytes);
    const count = countUntouched(resources, index, layout, markers[nextMarker]?.beforeKey ?? Infinity);
    index += Math.max(count, 1);
    const next = resources[index];
    if (count > 0) writer.bytes(bytesOfEntries(resource, resources[index - 1]!));
    else writeEntry(writer, resource, layout.quirks.get(resource.key), !next || markerComesBefore(next.key));
  }
  for (const marker of markers.slice(nextMarker)) writer.bytes(marker.bytes);
  return writer.bytes(layout.trailer).parts();
}

/** How many resources from `start` on are still the neighbours that were read, and can be copied as one piece. */
function countUntouched(
  resources: readonly WindowsResource[],
  start: number,
  { asRead, quirks }: Layout32,
  endKey: number,
): number {
  const firstKey = resources[start]!.key;
  const most = Math.min(resources.length - start, asRead.length - firstKey, endKey - firstKey);
  let count = 0;
  for (; count < most; count++) {
    const resource = asRead[firstKey + count]!;
    if (resource !== resources[start + count] || resource.size > LARGEST_COPIED_PAYLOAD) break;
    if (quirks.size > 0 && quirks.has(resource.key)) break;
  }
  return count;
}

/** For resources that were read, have no quirks, and whose payloads are therefore views of one file. */
function bytesOfEntries(first: WindowsResource, last: WindowsResource): Uint8Array {
  const start = first.stored.byteOffset - FIXED_HEADER_SIZE - roundUp(namesSizeOf(first), 4);
  const end = last.stored.byteOffset + roundUp(last.size, 4);
  return new Uint8Array(first.stored.buffer, start, end - start);
}

function namesSizeOf(resource: WindowsResource): number {
  return lengthOfNameOrOrdinal32(resource.type) + lengthOfNameOrOrdinal32(identifierOf(resource));
}

function writeEntry(
  writer: ByteWriter,
  resource: WindowsResource,
  quirks: Quirks | undefined,
  endsAFile: boolean,
): void {
  const { type, stored } = resource;
  const identifier = identifierOf(resource);
  const namesSize = namesSizeOf(resource);
  const headerTail = quirks?.headerTail ?? NO_BYTES;
  const headerSize = FIXED_HEADER_SIZE + namesSize + paddingAfter(namesSize) + headerTail.length;

  writer
    .u32(stored.length)
    .u32(quirks?.headerSize.actual === headerSize ? quirks.headerSize.stored : headerSize);
  writeNameOrOrdinal32(writer, type);
  writeNameOrOrdinal32(writer, identifier);
  if (paddingAfter(namesSize) > 0) writer.u16(quirks?.namePadding ?? 0);
  writer.u32(resource.dataVersion ?? 0).u16(resource.memoryFlags ?? 0);
  writer.u16(resource.language ?? 0).u32(resource.version ?? 0);
  writer.u32(resource.characteristics ?? 0).bytes(headerTail);
  writer.bytes(stored);

  const fullPadding = paddingAfter(headerSize + stored.length);
  const kept = quirks?.padding.payloadSize === stored.length ? quirks.padding.bytes : undefined;
  if (kept && (endsAFile || kept.length === fullPadding)) writer.bytes(kept);
  else writer.zeros(fullPadding);
}

export function emptyFile32(): Uint8Array {
  return new ByteWriter('little').latin1(MARKER.padEnd(MARKER_SIZE, '\0')).toBytes();
}
