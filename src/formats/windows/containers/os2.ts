/** OS/2 has the same container as 16-bit Windows, but other type numbers and payloads. */
import { ByteReader } from '../../../binary/byte-reader';
import { hasSignature } from '../../../binary/bytes';
import { unlessFaulty } from '../../../binary/format-error';
import type { Contents, ResourceType } from '../../contract/format';
import { memoize } from '../../shared/memo';
import type { WindowsResource } from '../resource';
import { OS2_TYPE } from '../types';

const POINTER_SIGNATURES = ['IC', 'CI', 'PT', 'CP'];
const ARRAY_HEADER_SIZE = 14;
const [FIRST_CODE_PAGE, LAST_CODE_PAGE] = [437, 1386];
const ACCELERATOR_SIZE = 6;

/** What no Windows payload of the same type number looks like. */
const TELLTALES = new Map<ResourceType, (reader: ByteReader) => boolean>([
  [OS2_TYPE.pointer, isPicture],
  [OS2_TYPE.bitmap, isPicture],
  [OS2_TYPE.menu, isTemplate],
  [OS2_TYPE.dialog, isTemplate],
  [OS2_TYPE.stringTable, isStringTable],
  [OS2_TYPE.messageTable, isStringTable],
  [OS2_TYPE.accelerators, isAcceleratorTable],
]);

const hasTelltale = memoize((resources: readonly WindowsResource[]) =>
  resources.some(({ type, stored }) =>
    unlessFaulty(() => TELLTALES.get(type)?.(new ByteReader(stored, 'little'))),
  ),
);

export function isOs2(contents: Contents<WindowsResource>): boolean {
  return contents.format.id === 'win16' && hasTelltale(contents.resources);
}

/** The type of an OS/2 picture file. An array of pictures has that of its first. */
export function os2PictureType(file: Uint8Array): ResourceType | undefined {
  const start = hasSignature(file, 'BA') ? ARRAY_HEADER_SIZE : 0;
  if (POINTER_SIGNATURES.some((signature) => hasSignature(file, signature, start))) return OS2_TYPE.pointer;
  return start > 0 || hasSignature(file, 'BM') ? OS2_TYPE.bitmap : undefined;
}

/** OS/2 keeps the file header on its pointers and bitmaps. */
function isPicture({ source }: ByteReader): boolean {
  return os2PictureType(source) !== undefined;
}

/** u32 size of the whole, u16 code page. */
function isTemplate(reader: ByteReader): boolean {
  return reader.u32() === reader.source.length && isCodePageNumber(reader.u16());
}

/** u16 code page, then strings whose length byte counts their NUL. */
function isStringTable(reader: ByteReader): boolean {
  if (!isCodePageNumber(reader.u16())) return false;
  do {
    if (reader.pascalBytes().at(-1) !== 0) return false;
  } while (reader.remaining > 0);
  return true;
}

/** u16 count, u16 code page, entries. */
function isAcceleratorTable(reader: ByteReader): boolean {
  const count = reader.u16();
  return isCodePageNumber(reader.u16()) && reader.remaining === count * ACCELERATOR_SIZE;
}

function isCodePageNumber(value: number): boolean {
  return value >= FIRST_CODE_PAGE && value <= LAST_CODE_PAGE;
}
