/** A .txt file that becomes a text resource is converted. Any other file is taken for the payload itself. */
import { concatBytes, hasSignature } from '../../binary/bytes';
import type { CodePage } from '../../text/code-pages';
import type { ImportedFile } from '../contract/editing';
import { Refusal } from '../contract/refusal';
import { withNulEndedText } from './nul-ended-text';

export function isTextFile({ name }: ImportedFile): boolean {
  return /\.txt$/i.test(name);
}

/** With LF line ends, and without a byte-order mark. A legacy code page cannot be told, so it is refused. */
export function textOfFile({ name, bytes }: ImportedFile): string | Refusal {
  const encoding = hasSignature(bytes, '\xFF\xFE')
    ? 'utf-16le'
    : hasSignature(bytes, '\xFE\xFF')
      ? 'utf-16be'
      : 'utf-8';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes('\0')) return text.replace(/\r\n?/g, '\n');
  } catch {
    // Refused below.
  }
  return new Refusal(`“${name}” does not say which encoding it is in. Save it as UTF-8, and try again.`);
}

/** A file as a string that ends with NUL. `convert` gives a text the format's own control codes. */
export function nulEndedFile(
  file: ImportedFile,
  codePage: CodePage,
  convert = (text: string): string => text,
): Uint8Array | Refusal {
  const NUL = Uint8Array.of(0);
  if (!isTextFile(file)) return file.bytes.includes(0) ? file.bytes : concatBytes([file.bytes, NUL]);
  const text = textOfFile(file);
  return text instanceof Refusal ? text : withNulEndedText(NUL, convert(text), codePage);
}
