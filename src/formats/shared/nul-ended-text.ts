import { beforeNul, concatBytes } from '../../binary/bytes';
import { type CodePage, decodeText, encodeText, unencodableReason } from '../../text/code-pages';
import { Refusal } from '../contract/refusal';

/** `stored` with another text before its NUL. What follows the NUL stays, and the same text keeps its bytes. */
export function withNulEndedText(stored: Uint8Array, text: string, codePage: CodePage): Uint8Array | Refusal {
  const oldBytes = beforeNul(stored);
  const oldText = decodeText(oldBytes, codePage);
  if (text === oldText) return stored;
  if (text.includes('\0')) return new Refusal('The text cannot hold a NUL character.');
  if (text.includes('\uFFFD') && oldText.includes('\uFFFD')) {
    return new Refusal(
      'Each “\uFFFD” stands for bytes that could not be read as text. Replace it or remove it.',
    );
  }
  const bytes = encodeText(text, codePage);
  if (!bytes) return new Refusal(unencodableReason(text, codePage));
  return concatBytes([bytes, Uint8Array.of(0), stored.subarray(oldBytes.length + 1)]);
}
