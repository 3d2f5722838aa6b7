import { ByteWriter } from '../../../binary/byte-writer';
import { beforeNul } from '../../../binary/bytes';
import { counted, grouped } from '../../../text/numbers';
import { Refusal } from '../../contract/refusal';
import { withNulEndedText } from '../../shared/nul-ended-text';
import type { BeosResource } from '../container/layout';
import { STRING_KEY, STRING_TYPES } from '../payloads/string';
import {
  LARGEST_PLAUSIBLE_NUMBER,
  parseVersion,
  VARIETIES,
  type VersionCell,
  versionCells,
} from '../payloads/version';

const LARGEST_WORD = 0xffffffff;

/** The whole payload, with the text of one editable place changed. */
export function payloadWithText(
  { type, stored, byteOrder }: BeosResource,
  editKey: string,
  text: string,
): Uint8Array | Refusal {
  if (STRING_TYPES.includes(type) && editKey === STRING_KEY) return withNulEndedText(stored, text, 'utf-8');
  const version = type === 'APPV' ? parseVersion(stored, byteOrder) : undefined;
  const cells = version ? versionCells(version).flat() : [];
  const cell = cells.find((candidate) => candidate.editKey === editKey);
  if (!version || !cell) return new Refusal('This text cannot be edited.');
  if (text === cell.text) return stored;

  const payload = new Uint8Array(stored);
  const field = payload.subarray(cell.offset, cell.offset + cell.length);
  if (cell.kind === 'description') return writeDescription(field, text) ?? payload;
  const words = parseWords(cell.kind, text.trim());
  if (words instanceof Refusal) return words;
  field.set(words.reduce((writer, word) => writer.u32(word), new ByteWriter(version.byteOrder)).toBytes());
  return payload;
}

/** The old text is wiped, and stale bytes after it stay unless the new text covers them. */
function writeDescription(field: Uint8Array, text: string): Refusal | undefined {
  const old = beforeNul(field);
  const ended = withNulEndedText(old, text, 'utf-8');
  if (ended instanceof Refusal) return ended;
  if (ended.length > field.length) {
    return new Refusal(
      `The description is too long: ${counted(ended.length - 1, 'byte')}, and ${field.length - 1} is the most.`,
    );
  }
  field.fill(0, 0, old.length).set(ended);
  return undefined;
}

function parseWords(kind: Exclude<VersionCell['kind'], 'description'>, text: string): number[] | Refusal {
  switch (kind) {
    case 'numbers': {
      const numbers = /^\d+\.\d+\.\d+$/.test(text) ? text.split('.').map(Number) : [Infinity];
      return Math.max(...numbers) <= LARGEST_PLAUSIBLE_NUMBER
        ? numbers
        : new Refusal(
            `A version is three numbers up to ${grouped(LARGEST_PLAUSIBLE_NUMBER)}, such as 1.2.0.`,
          );
    }
    case 'variety': {
      const variety = VARIETIES.indexOf(text.toLowerCase());
      return variety >= 0 ? [variety] : new Refusal(`The variety is one of: ${VARIETIES.join(', ')}.`);
    }
    case 'internal':
      return /^\d+$/.test(text) && Number(text) <= LARGEST_WORD
        ? [Number(text)]
        : new Refusal(`The internal number is a whole number from 0 to ${grouped(LARGEST_WORD)}.`);
  }
}
