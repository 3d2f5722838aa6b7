/** A text file that becomes a text resource is converted. Any other file is taken for the payload itself. */
import { concatBytes, hasSignature } from '../../binary/bytes';
import { composed } from '../../text/accents';
import type { CodePage } from '../../text/code-pages';
import type { Converted, ImportedFile } from '../contract/editing';
import { Refusal } from '../contract/refusal';
import { withNulEndedText } from './nul-ended-text';

export function hasTextName({ name }: ImportedFile): boolean {
  return /\.txt$/i.test(name);
}

/** By its name or its content. A raw export ends in .bin, and stays a payload whatever it looks like. */
export function isTextFile(file: ImportedFile): boolean {
  return hasTextName(file) || (!/\.bin$/i.test(file.name) && readsAsText(file));
}

export function readsAsText(file: ImportedFile): boolean {
  const text = textOfFile(file);
  return typeof text === 'string' && text !== '' && !/[^\P{Cc}\t\n\f]/u.test(text);
}

/** With LF line ends and composed accents, and without a byte-order mark. A legacy code page cannot be told, so it is refused. */
export function textOfFile({ name, bytes }: ImportedFile): string | Refusal {
  const encoding = hasSignature(bytes, '\xFF\xFE')
    ? 'utf-16le'
    : hasSignature(bytes, '\xFE\xFF')
      ? 'utf-16be'
      : 'utf-8';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes('\0')) return composed(text.replace(/\r\n?/g, '\n'));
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
): Converted<never> | Refusal | undefined {
  const NUL = Uint8Array.of(0);
  if (isTextFile(file)) {
    const text = textOfFile(file);
    return text instanceof Refusal ? text : converted(withNulEndedText(NUL, convert(text), codePage));
  }
  return file.bytes.includes(0) ? undefined : { payload: concatBytes([file.bytes, NUL]) };
}

export function converted(payload: Uint8Array | Refusal): Converted<never> | Refusal {
  return payload instanceof Refusal ? payload : { payload };
}
