/** CSTR and MIMS: UTF-8 from offset 0, and a final NUL. */
import { beforeNul } from '../../../binary/bytes';
import { type Decoded, labelFrom } from '../../../previews/decoded';
import { decodeText } from '../../../text/code-pages';
import { checkCount } from './count-limits';
import { rawText } from './raw-text';

export const STRING_TYPES = ['CSTR', 'MIMS', 'MIME'];
export const STRING_KEY = 'string';

export function stringIn(bytes: Uint8Array): string {
  const text = beforeNul(bytes);
  checkCount('textSize', text.length);
  return decodeText(text, 'utf-8');
}

export function decodeString(payload: Uint8Array): Decoded {
  const text = stringIn(payload);
  const rest = payload.subarray(beforeNul(payload).length + 1);
  return {
    label: labelFrom(text),
    preview: { kind: 'text', text, editKey: STRING_KEY },
    facts: rest.some((byte) => byte !== 0) ? [{ label: 'After the string', value: rawText(rest) }] : [],
  };
}
