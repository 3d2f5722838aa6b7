/**
 * Reads the entries of a 32-bit .res that are just as a compiler writes them. res32.ts gives the layout.
 *
 * A file may hold 100,000s, and a command is over before the engine has optimized a call for each field.
 * So bounds are checked once for an entry here, and its fields are then found by offset.
 */
import { hasBytesAt, hasSignature } from '../../../binary/bytes';
import { lengthOfNameOrOrdinal32 } from '../name-or-ordinal';
import type { NameOrOrdinal, WindowsResource } from '../resource';

/** The start of the empty entry, of type 0 and id 0, that opens every file. */
export const MARKER = '\0\0\0\0\x20\0\0\0\xFF\xFF\0\0\xFF\xFF\0\0';

const SIZES_LENGTH = 8;
const ATTRIBUTES_LENGTH = 16;
export const FIXED_HEADER_SIZE = SIZES_LENGTH + ATTRIBUTES_LENGTH;
/** Where each attribute lies among them. */
const AT = { dataVersion: 0, memoryFlags: 4, language: 6, version: 8, characteristics: 12 } as const;
const ORDINAL_MARK = 0xffff;

export function paddingAfter(length: number): number {
  return -length & 3;
}

/** A cursor that never throws. */
export class RegularEntries {
  /** Where the present entry ends. */
  end = 0;
  private type: NameOrOrdinal = 0;
  private id: number | null = null;
  private name: string | null = null;
  private payloadStart = 0;
  private size = 0;
  private readonly buffer: ArrayBufferLike;
  private readonly byteOffset: number;
  private readonly view: DataView;

  constructor(private readonly bytes: Uint8Array) {
    ({ buffer: this.buffer, byteOffset: this.byteOffset } = bytes);
    this.view = new DataView(this.buffer, this.byteOffset, bytes.length);
  }

  /** It refuses what may be a marker, is damaged or has a quirk. */
  moveTo(start: number): boolean {
    const { bytes, view } = this;
    if (start + SIZES_LENGTH > bytes.length) return false;
    const size = view.getUint32(start, true);
    const headerSize = view.getUint32(start + 4, true);
    const payloadStart = start + headerSize;
    const payloadEnd = payloadStart + size;
    const end = payloadEnd + paddingAfter(size);
    if (headerSize < FIXED_HEADER_SIZE || end > bytes.length) return false;

    const attributes = payloadStart - ATTRIBUTES_LENGTH;
    const type = nameOrOrdinalAt(view, start + SIZES_LENGTH, attributes);
    if (type === '' || type === 0) return false;
    const nameStart = start + SIZES_LENGTH + lengthOfNameOrOrdinal32(type);
    const identifier = nameOrOrdinalAt(view, nameStart, attributes);
    const nameEnd = nameStart + lengthOfNameOrOrdinal32(identifier);
    if (identifier === '' || nameEnd + paddingAfter(nameEnd - start) !== attributes) return false;
    if (nameEnd < attributes && !isPadding(bytes, nameEnd, attributes)) return false;
    if (payloadEnd < end && !isPadding(bytes, payloadEnd, end)) return false;

    this.type = type;
    this.id = typeof identifier === 'number' ? identifier : null;
    this.name = typeof identifier === 'string' ? identifier : null;
    this.payloadStart = payloadStart;
    this.size = size;
    this.end = end;
    return true;
  }

  toResource(key: number): WindowsResource {
    const { view, type, id, name, payloadStart, size } = this;
    const attributes = payloadStart - ATTRIBUTES_LENGTH;
    return {
      key,
      type,
      id,
      name,
      language: view.getUint16(attributes + AT.language, true),
      size,
      stored: new Uint8Array(this.buffer, this.byteOffset + payloadStart, size),
      memoryFlags: view.getUint16(attributes + AT.memoryFlags, true),
      dataVersion: view.getUint32(attributes + AT.dataVersion, true),
      version: view.getUint32(attributes + AT.version, true),
      characteristics: view.getUint32(attributes + AT.characteristics, true),
    };
  }

  /** Whether `toResource` would give this in every field but the key. */
  equals(resource: WindowsResource): boolean {
    const { view, payloadStart, size } = this;
    const attributes = payloadStart - ATTRIBUTES_LENGTH;
    return (
      resource.type === this.type &&
      resource.id === this.id &&
      resource.name === this.name &&
      resource.language === view.getUint16(attributes + AT.language, true) &&
      resource.memoryFlags === view.getUint16(attributes + AT.memoryFlags, true) &&
      resource.dataVersion === view.getUint32(attributes + AT.dataVersion, true) &&
      resource.version === view.getUint32(attributes + AT.version, true) &&
      resource.characteristics === view.getUint32(attributes + AT.characteristics, true) &&
      resource.isAbsent === undefined &&
      resource.size === size &&
      resource.stored.length === size &&
      hasBytesAt(this.bytes, payloadStart, resource.stored)
    );
  }
}

/** Empty if it does not end by `end`, or is too long to be built up unit by unit. */
function nameOrOrdinalAt(view: DataView, start: number, end: number): NameOrOrdinal {
  const LONGEST_NAME = 256;
  if (start + 4 > end) return '';
  if (view.getUint16(start, true) === ORDINAL_MARK) return view.getUint16(start + 2, true);
  let name = '';
  for (let at = start; at + 2 <= end && name.length <= LONGEST_NAME; at += 2) {
    const unit = view.getUint16(at, true);
    if (unit === 0) return name;
    name += String.fromCharCode(unit);
  }
  return '';
}

/** Zeros may also be the start of another file, which was appended to one without its last padding. */
function isPadding(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (bytes[at] !== 0 || hasSignature(bytes, MARKER, at)) return false;
  return true;
}
