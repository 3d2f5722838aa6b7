import { Refusal } from '../contract/refusal';

/** A type such as `STR#` as the user typed it: quotes are optional, and a short one is padded with spaces. */
export function parseFourCharacterCode(text: string): string | Refusal {
  const code = /^(['"])(.*)\1$/.exec(text.trim())?.[2] ?? text.trim();
  return /^[\x20-\x7E]{1,4}$/.test(code)
    ? code.padEnd(4)
    : new Refusal('A type is four ASCII characters; a shorter one is padded with spaces.');
}
