/** Numbers follow the byte order of their file. Messages and pictures have their own, and other data is opaque. */
import type { ByteOrder } from '../../../binary/byte-reader';
import { counted } from '../../../text/numbers';
import { Refusal } from '../../contract/refusal';
import type { BeosResource } from '../container/layout';
import { parseVersion, RECORD_SIZE, WORDS_SIZE } from '../payloads/version';

const WORD_SIZES = new Map(
  Object.entries({
    2: ['SHRT', 'USHT'],
    4: ['APPF', 'BPNT', 'FLOT', 'LONG', 'RECT', 'TIME', 'ULNG'],
    8: ['DBLE', 'LLNG', 'OFFT', 'ULLG'],
  }).flatMap(([size, types]) => types.map((type) => [type, Number(size)])),
);
const POINTER_SIZED_TYPES = ['PNTR', 'SIZT', 'SSZT'];
const MESSENGER_TYPE = 'MSNG';

export function inByteOrder(resource: BeosResource, byteOrder: ByteOrder): BeosResource | Refusal {
  if (resource.byteOrder === byteOrder) return resource;
  const stored = swapped(resource, byteOrder);
  return typeof stored === 'string'
    ? new Refusal(`It cannot be converted for this ${byteOrder}-endian file, because ${stored}.`)
    : { ...resource, stored, byteOrder };
}

/** The payload, or why there is none. */
function swapped({ type, stored, byteOrder }: BeosResource, wanted: ByteOrder): Uint8Array | string {
  const size = counted(stored.length, 'byte');
  const isPointerSized = POINTER_SIZED_TYPES.includes(type);
  if (isPointerSized && stored.length > 0 && stored.length % 8 === 0)
    return `its ${size} may be numbers of 32 or of 64 bits`;
  if (type === MESSENGER_TYPE) return 'the layout of a messenger depends on the system that wrote it';
  if (type === 'APPV') {
    if (stored.length === 0 || stored.length % RECORD_SIZE !== 0)
      return `version records of ${RECORD_SIZE} bytes cannot fill ${size}`;
    if (parseVersion(stored, byteOrder).byteOrder === wanted) return stored;
    const copy = new Uint8Array(stored);
    for (let at = 0; at < copy.length; at += RECORD_SIZE) reverseWords(copy.subarray(at, at + WORDS_SIZE), 4);
    return copy;
  }
  const wordSize = isPointerSized ? 4 : WORD_SIZES.get(type);
  if (!wordSize) return stored;
  if (stored.length % wordSize !== 0) return `numbers of ${wordSize} bytes cannot fill ${size}`;
  return reverseWords(new Uint8Array(stored), wordSize);
}

function reverseWords(bytes: Uint8Array, wordSize: number): Uint8Array {
  for (let start = 0; start < bytes.length; start += wordSize) {
    for (let low = start, high = start + wordSize - 1; low < high; low++, high--) {
      const byte = bytes[low]!;
      bytes[low] = bytes[high]!;
      bytes[high] = byte;
    }
  }
  return bytes;
}
