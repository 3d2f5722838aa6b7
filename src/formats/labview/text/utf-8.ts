/** Short text in a double-byte code page can be valid UTF-8 by chance, but then spells stray letters of two bytes. */
import { type CodePage, decodeText, isValidText } from '../../../text/code-pages';

const DOUBLE_BYTE: readonly CodePage[] = ['gbk', 'big5', 'euc-kr', 'shift_jis'];

/** Accents in a Latin word, words of one alphabet, and the signs of units. */
const LIKELY_RUNS =
  /(?<=[A-Za-z])[À-ț]{1,3}|[À-ț]{1,3}(?=[A-Za-z])|(?<=[A-Za-z])[\u0300-\u036F]|[Ё-ґ]{2,}|[Ά-ώ]{3,}|[א-ת]{3,}|[ء-ي]{3,}|[\xA0°±²³µ×©®«»·]/g;

export function isAscii(bytes: Uint8Array): boolean {
  return bytes.every((byte) => byte < 0x80);
}

/** Whether the text is valid UTF-8, and not by chance. */
export function readsAsUtf8(bytes: Uint8Array): boolean {
  const text = decodeText(bytes, 'utf-8');
  if (text.includes('\uFFFD')) return false;
  if (/[\u0800-\uFFFF]/.test(text)) return true;
  const countIn = (part: string): number => part.replace(/\p{ASCII}+/gu, '').length;
  return countIn(text.replace(LIKELY_RUNS, '')) * 3 <= countIn(text);
}

/** In a UTF-8 file: not valid, or valid by chance and so with marks and letters that do not stand alone. */
export function isOlderText(bytes: Uint8Array): boolean {
  const text = decodeText(bytes, 'utf-8');
  return text.includes('\uFFFD') || (/[\u0250-\u0385\u0500-\u07FF]/.test(text) && !readsAsUtf8(bytes));
}

export function mayBeUtf8ByChance(texts: readonly Uint8Array[], codePage: CodePage): boolean {
  return DOUBLE_BYTE.includes(codePage) && suitsAll(codePage, texts) && !texts.some(readsAsUtf8);
}

export function isUtf8Path(components: readonly Uint8Array[], ofFile: CodePage): boolean {
  const texts = components.filter((bytes) => !isAscii(bytes));
  return texts.length > 0 && suitsAll('utf-8', texts) && !mayBeUtf8ByChance(texts, ofFile);
}

export function suitsAll(codePage: CodePage, texts: readonly Uint8Array[]): boolean {
  return texts.every((text) => isValidText(text, codePage));
}
