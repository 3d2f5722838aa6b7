/** A text file as an editor or a spreadsheet has saved it. */
import { hasSignature } from '../../../binary/bytes';
import type { ImportedFile } from '../../../formats/contract/editing';
import { Refusal } from '../../../formats/contract/refusal';
import { type CodePage, decodeText } from '../../../text/code-pages';
import { UnfitContent } from '../structure-check';

/** A CR that stands before a CRLF comes from converting line ends twice. */
export const LINE_END = /\r?\r\n|\r|\n/g;

export interface Line {
  /** From 1. */
  readonly number: number;
  readonly text: string;
}

export class ReturnedFile {
  /** Without a byte-order mark. */
  readonly text: string;
  /** Set if some bytes are not text in the encoding, and `text` has U+FFFD for them. */
  readonly unreadable: UnfitContent | undefined;
  readonly name: string;

  /** `legacyEncoding` counts for a file that is no Unicode. It is never guessed, since any bytes fit most code pages. */
  constructor({ name, bytes }: ImportedFile, legacyEncoding?: CodePage) {
    this.name = name;
    const encoding = unicodeEncodingOf(bytes);
    const unicode = decodeStrictly(bytes, encoding);
    const isLegacy = legacyEncoding && encoding === 'utf-8' && !hasSignature(bytes, '\xEF\xBB\xBF');
    this.text =
      unicode ?? (isLegacy ? decodeText(bytes, legacyEncoding) : new TextDecoder(encoding).decode(bytes));
    const faulty =
      unicode === undefined ? this.lines().find(({ text }) => text.includes('\uFFFD')) : undefined;
    const advice = 'The file does not say which encoding it is in. Save it as UTF-8, and try again.';
    this.unreadable = faulty && new UnfitContent(this.refuse(faulty.number, advice).reason);
  }

  lines(): Line[] {
    return this.text.split(LINE_END).map((text, index) => ({ number: index + 1, text }));
  }

  at(line: number, sentence: string): string {
    return `“${this.name}”, line ${line}: ${sentence}`;
  }

  /** One faulty line refuses the whole file, which a translator might not expect. */
  refuse(line: number, sentence: string): Refusal {
    return new Refusal(`${this.at(line, sentence)} Nothing was replaced.`);
  }
}

/** Without a mark, UTF-16 is known by a start of two Latin letters, as all our headings have. */
function unicodeEncodingOf(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (/^(\xFF\xFE|[A-Z]\0[a-z]\0)/.test(start)) return 'utf-16le';
  return /^(\xFE\xFF|\0[A-Z]\0[a-z])/.test(start) ? 'utf-16be' : 'utf-8';
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
