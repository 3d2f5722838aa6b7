/** Decodes payloads that are whole files of a common kind, whatever their type says. */
import { encodedPicture, encodingName } from '../media/encoded-pictures';
import { sizeText } from '../media/pixels';
import { readWav, soundLabel } from '../media/wav';
import type { CodePage } from '../text/code-pages';
import { type Decoded, labelFrom } from './decoded';
import { guessText } from './guess-text';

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

/** The export keeps the stored encoding. */
export function sniffText(
  payload: Uint8Array,
  codePage: CodePage,
  extension = 'txt',
  { expectsUtf16 = false } = {},
): Decoded | undefined {
  const shown = payload.subarray(0, LONGEST_SHOWN_TEXT);
  const isCut = shown.length < payload.length;
  const guess = guessText(shown, { codePage, expectsUtf16, isCut });
  if (!guess) return undefined;
  const { text, encoding } = guess;
  return {
    label: labelFrom(text),
    preview: { kind: 'text', text, isCode: true },
    facts: [{ label: 'Text', value: encoding.toUpperCase() + (isCut ? ', shown up to 4 MB' : '') }],
    toFile: () => ({ extension, bytes: payload }),
  };
}
