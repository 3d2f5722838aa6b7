import { concatBytes, equalBytes } from '../../binary/bytes';
import { type CodePage, encodeText } from '../../text/code-pages';

export type TextEncoding = CodePage | 'utf-16le' | 'utf-16be';

/**
 * `stored`, which reads as `old`, with another text in its place. A byte-order mark before it and NULs after it stay.
 * Nothing if the encoding lacks a character, or `old` is not all that is stored.
 */
export function withStoredText(
  stored: Uint8Array,
  encoding: TextEncoding,
  old: string,
  text: string,
): Uint8Array | undefined {
  const [mark, oldBytes, bytes] = ['\uFEFF', old, text].map((each) => encoded(each, encoding));
  const start = mark && equalBytes(stored.subarray(0, mark.length), mark) ? mark.length : 0;
  if (!oldBytes || !bytes) return undefined;
  const rest = stored.subarray(start + oldBytes.length);
  return rest.some(Boolean) ? undefined : concatBytes([stored.subarray(0, start), bytes, rest]);
}

function encoded(text: string, encoding: TextEncoding): Uint8Array | undefined {
  if (encoding !== 'utf-16le' && encoding !== 'utf-16be') return encodeText(text, encoding);
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let index = 0; index < text.length; index++)
    view.setUint16(2 * index, text.charCodeAt(index), encoding === 'utf-16le');
  return new Uint8Array(view.buffer);
}
