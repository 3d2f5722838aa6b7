/** The two kinds of value that menus, dialogs and accelerators hold: a whole number, and a text ended by a NUL. */
import { ByteWriter } from '../../../../binary/byte-writer';
import type { Extent } from '../../../../binary/heap';
import { parseInteger } from '../../../../text/numbers';
import { Refusal } from '../../../contract/refusal';
import { isWide, type WindowsResource } from '../../resource';
import type { Field, ResourceInFile } from '../../structures/payload-reader';
import { patched, realigned, storedText, u16Patch } from '../patches';

export interface NumberRange {
  /** Starts a sentence. */
  readonly noun: string;
  readonly least: number;
  readonly most: number;
}

export const WORD_COMMAND: NumberRange = { noun: 'A command id', least: 0, most: 0xffff };
/** Scripts write 32-bit ids with a sign or without. */
export const LONG_RANGE = { least: -0x8000_0000, most: 0xffff_ffff };

/** An edit key is the index of a control or an item, a dot, and the name of its value: `3.text`. */
export function partOf<Part>(
  parts: readonly Part[],
  editKey: string,
): [Part | undefined, string | undefined] {
  const [, index, name] = /^(\d+)\.(\w+)$/.exec(editKey) ?? [];
  return [parts[Number(index)], name];
}

/** The field has two or four bytes. */
export function withNumberField(
  resource: WindowsResource,
  field: Field<number>,
  text: string,
  { noun, least, most }: NumberRange,
): WindowsResource | Refusal {
  const value = parseInteger(text);
  if (value === field.value) return resource;
  if (value === undefined || value < least || value > most)
    return new Refusal(`${noun} is a whole number from ${least} to ${most}, in decimal or as 0x hex.`);
  const words = [value & 0xffff, value >>> 16].slice(0, field.length / 2);
  return patched(resource, [u16Patch(field.offset, ...words)]);
}

/** `paddedEnd` is where the next padding starts, if anything follows that must stay aligned. */
export function withTextField(
  { resource, contents }: ResourceInFile,
  field: Extent & { readonly value: unknown },
  text: string,
  { paddedEnd, mayBeOrdinal }: { paddedEnd?: number; mayBeOrdinal?: boolean },
): WindowsResource | Refusal {
  if (text === field.value) return resource;
  if (text.includes('\0')) return new Refusal('This text cannot hold a NUL character.');
  const stored = storedText(`${text}\0`, contents);
  if (stored instanceof Refusal) return stored;
  if (mayBeOrdinal && stored.startsWith(isWide(contents) ? '\uFFFF' : '\xFF'))
    return new Refusal(
      `This text cannot start with “${text[0]}”, which Windows takes for the mark of an id.`,
    );
  const writer = new ByteWriter('little');
  const bytes = (isWide(contents) ? writer.utf16(stored) : writer.latin1(stored)).toBytes();
  return patched(resource, realigned({ ...field, bytes }, isWide(contents) ? paddedEnd : undefined));
}
