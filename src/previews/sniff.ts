/** Decodes payloads that are whole files of a common kind, whatever their type says. */
import { hasSignature } from '../binary/bytes';
import { encodedPicture, encodingName } from '../media/encoded-pictures';
import { sizeText } from '../media/pixels';
import { readWav, soundLabel } from '../media/wav';
import { type CodePage, decodeText, isValidText } from '../text/code-pages';
import { type Decoded, labelFrom } from './decoded';

const SAMPLE_SIZE = 4096;
const SHORTEST_GUESSED_TEXT = 4;
/** A longer text is still exported whole. */
const LONGEST_SHOWN_TEXT = 4 * 1024 * 1024;

export function sniff(payload: Uint8Array, codePage: CodePage): Decoded | undefined {
  return sniffMedia(payload) ?? sniffText(payload, codePage);
}

export function sniffMedia(payload: Uint8Array): Decoded | undefined {
  const picture = encodedPicture(payload);
  if (picture)
    return { label: `${sizeText(picture)}, ${encodingName(picture)}`, preview: { kind: 'image', picture } };
  const wav = readWav(payload);
  return wav && { label: soundLabel(wav.sound, wav.format), preview: { kind: 'audio', sound: wav.sound } };
}

/** UTF-8 or UTF-16, or else text that is nearly all ASCII, in `codePage`. The export keeps the stored encoding. */
export function sniffText(payload: Uint8Array, codePage: CodePage, extension = 'txt'): Decoded | undefined {
  const encoding = guessEncoding(payload.subarray(0, SAMPLE_SIZE), codePage);
  const shown = payload.subarray(0, LONGEST_SHOWN_TEXT);
  const decoded = encoding.startsWith('utf-')
    ? new TextDecoder(encoding).decode(shown)
    : decodeText(shown, codePage);
  let end = decoded.length;
  while (decoded[end - 1] === '\0') end--;
  const text = decoded.slice(0, end);
  if (!looksLikeText(text, encoding)) return undefined;
  const isCut = shown.length < payload.length;
  return {
    label: labelFrom(text),
    preview: { kind: 'text', text, isCode: true },
    facts: [{ label: 'Text', value: encoding.toUpperCase() + (isCut ? ', shown up to 4 MB' : '') }],
    toFile: () => ({ extension, bytes: payload }),
  };
}

function guessEncoding(sample: Uint8Array, codePage: CodePage): CodePage | 'utf-16le' | 'utf-16be' {
  if (hasSignature(sample, '\xFF\xFE')) return 'utf-16le';
  if (hasSignature(sample, '\xFE\xFF')) return 'utf-16be';
  const mostlyZeroAt = (parity: number): boolean =>
    sample.filter((byte, index) => index % 2 === parity && byte === 0 && sample[index ^ 1] !== 0).length >
    sample.length / 4;
  if (sample.length % 2 === 0 && mostlyZeroAt(1)) return 'utf-16le';
  if (sample.length % 2 === 0 && mostlyZeroAt(0)) return 'utf-16be';
  // The sample may end inside a character.
  const whole =
    sample.length < SAMPLE_SIZE
      ? sample
      : sample.subarray(0, sample.findLastIndex((byte) => byte < 0x80) + 1);
  return isValidText(whole, 'utf-8') ? 'utf-8' : codePage;
}

function looksLikeText(text: string, encoding: string): boolean {
  if (text.length < SHORTEST_GUESSED_TEXT || /[^\P{Cc}\t\n\r\f]/u.test(text)) return false;
  const sample = text.slice(0, SAMPLE_SIZE);
  // Any bytes at all are valid in a single-byte code page.
  return encoding.startsWith('utf-') || sample.replace(/[^\t\n\r -~]/g, '').length > sample.length * 0.7;
}
