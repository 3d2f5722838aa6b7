import { ByteWriter } from '../../../binary/byte-writer';
import { counted, grouped } from '../../../text/numbers';
import { Refusal } from '../../contract/refusal';
import { isWide, type WindowsResource } from '../resource';
import type { ResourceInFile } from '../structures/payload-reader';
import { parseStringTable } from '../structures/string-table';
import { patched, storedText } from './patches';

/** The edit key is the slot. */
export function withString(
  source: ResourceInFile,
  editKey: string,
  text: string,
): WindowsResource | Refusal | undefined {
  const { resource, contents } = source;
  const field = parseStringTable(source).find((_, slot) => String(slot) === editKey);
  if (!field) return undefined;
  if (field.value === text) return resource;
  const stored = storedText(text, contents);
  if (stored instanceof Refusal) return stored;
  const [longest, unit] = isWide(contents) ? [0xffff, 'character'] : [0xff, 'byte'];
  if (stored.length > longest) {
    return new Refusal(
      `The text is too long: ${counted(stored.length, unit)}, and ${grouped(longest)} is the most.`,
    );
  }
  const writer = new ByteWriter('little');
  if (isWide(contents)) writer.u16(stored.length).utf16(stored);
  else writer.u8(stored.length).latin1(stored);
  return patched(resource, [{ ...field, bytes: writer.toBytes() }]);
}
