/**
 * Files of other kinds that carry a VI or a control:
 *
 *   snippet    a PNG with the whole VI in the chunk niVI
 *   .lvclass   XML, in which a property holds the private data as a flattened variant with one string, the control.
 *              It is written 6 bits a character, plus 33.
 */
import { ByteReader } from '../../../binary/byte-reader';
import { hasSignature } from '../../../binary/bytes';
import { damaged, unsupported } from '../../../binary/format-error';
import { unitsToString } from '../../../text/code-units';
import type { WrappedFile } from '../../contract/format';
import { SIGNATURE } from './layout';

const PNG_SIGNATURE = '\x89PNG\r\n\x1A\n';
const CHUNK_FRAME_SIZE = 12;
const XML_HEAD_SIZE = 512;
/** The variant's version and type come first, and their size depends on the version. */
const LONGEST_VARIANT_HEAD = 256;
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

export function unwrapLabview(bytes: Uint8Array): WrappedFile | undefined {
  if (hasSignature(bytes, PNG_SIGNATURE)) {
    const vi = viOfSnippet(bytes);
    return vi && { bytes: vi, description: 'the VI inside a snippet' };
  }
  const head = unitsToString(bytes.subarray(0, XML_HEAD_SIZE));
  if (!/^(\xEF\xBB\xBF)?\s*(<\?xml[^>]*>\s*)?<LVClass\s/.test(head)) return undefined;
  return { bytes: privateDataOf(unitsToString(bytes)), description: 'the private data of a class' };
}

function viOfSnippet(png: Uint8Array): Uint8Array | undefined {
  const reader = new ByteReader(png, 'big').skip(PNG_SIGNATURE.length);
  while (reader.remaining >= CHUNK_FRAME_SIZE) {
    const size = reader.u32();
    if (reader.typeCode() === 'niVI') return reader.begin('the VI of the snippet').bytes(size);
    reader.skip(Math.min(size + 4, reader.remaining));
  }
  return undefined;
}

function privateDataOf(xml: string): Uint8Array {
  const text = /<Property Name="NI\.LVClass\.FlattenedPrivateDataCTL" Type="Bin">([^<]*)/.exec(xml)?.[1];
  if (text === undefined) throw unsupported('it is a class or an interface that holds no private data');
  const variant = sixBitBytes(text.replace(/&(\w{2,4});/g, (all, name: string) => ENTITIES[name] ?? all));
  const start = unitsToString(variant.subarray(0, LONGEST_VARIANT_HEAD)).indexOf(SIGNATURE);
  if (start < 4) throw damaged('the private data of the class holds no control');
  const reader = new ByteReader(variant, 'big').begin('the private data of the class', start - 4);
  return reader.bytes(reader.u32());
}

function sixBitBytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  let [length, bits, bitCount] = [0, 0, 0];
  for (let index = 0; index < text.length; index++) {
    const value = text.charCodeAt(index) - 33;
    if (value < 0 || value > 63) continue;
    bits = (bits << 6) | value;
    bitCount += 6;
    if (bitCount < 8) continue;
    bitCount -= 8;
    bytes[length++] = bits >> bitCount;
  }
  return bytes.subarray(0, length);
}
