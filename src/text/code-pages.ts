import { createMultibyteDecoder, createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { createSinglebyteDecoder, createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';
import { clustersOf, spellingsOf } from './accents';
import { unitsToString } from './code-units';

export const CODE_PAGES = {
  'utf-8': 'UTF-8',
  'windows-1252': 'Western (Windows 1252)',
  'windows-1250': 'Central European (Windows 1250)',
  'windows-1251': 'Cyrillic (Windows 1251)',
  'windows-1253': 'Greek (Windows 1253)',
  'windows-1254': 'Turkish (Windows 1254)',
  'windows-1255': 'Hebrew (Windows 1255)',
  'windows-1256': 'Arabic (Windows 1256)',
  'windows-1257': 'Baltic (Windows 1257)',
  'windows-1258': 'Vietnamese (Windows 1258)',
  'windows-874': 'Thai (Windows 874)',
  gbk: 'Simplified Chinese (GBK)',
  big5: 'Traditional Chinese (Big5)',
  shift_jis: 'Japanese (Shift JIS)',
  'euc-kr': 'Korean (EUC-KR)',
  macintosh: 'Western (Mac Roman)',
  cp437: 'DOS (CP 437)',
  cp850: 'Western DOS (CP 850)',
  cp866: 'Cyrillic DOS (CP 866)',
} as const;

export type CodePage = keyof typeof CODE_PAGES;

const ALIASES: Readonly<Record<string, CodePage>> = {
  cp65001: 'utf-8',
  latin1: 'windows-1252',
  cp936: 'gbk',
  gb2312: 'gbk',
  cp950: 'big5',
  cp932: 'shift_jis',
  sjis: 'shift_jis',
  cp949: 'euc-kr',
  macroman: 'macintosh',
  cp10000: 'macintosh',
};

export function isCodePage(id: unknown): id is CodePage {
  return typeof id === 'string' && Object.hasOwn(CODE_PAGES, id);
}

/** Takes the usual spellings: `Shift-JIS`, `utf8`, `cp1252`, `1252`. */
export function findCodePage(spelling: string): CodePage | undefined {
  const simplify = (name: string): string =>
    name
      .toLowerCase()
      .replace(/[-_ ]/g, '')
      .replace(/^(windows|ibm)?(?=\d+$)/, 'cp');
  const wanted = simplify(spelling);
  if (Object.hasOwn(ALIASES, wanted)) return ALIASES[wanted];
  return Object.keys(CODE_PAGES)
    .filter(isCodePage)
    .find((id) => simplify(id) === wanted);
}

/** Bytes that mean nothing in the code page become U+FFFD. */
export function decodeText(bytes: Uint8Array, codePage: CodePage): string {
  for (let at = 0; at < bytes.length; at++) if (bytes[at]! >= 0x80) return codecOf(codePage).decode(bytes);
  return unitsToString(bytes);
}

/** Accents are joined to their letters, or parted from them, where the code page has only that spelling. */
export function encodeText(text: string, codePage: CodePage): Uint8Array | undefined {
  const exact = encodeExactly(text, codePage);
  if (exact) return exact;
  const known = new Map<string, string>();
  let respelled = '';
  for (const cluster of clustersOf(text)) {
    const spelling = known.get(cluster) ?? spellingsOf(cluster).find((each) => encodeExactly(each, codePage));
    if (spelling === undefined) return undefined;
    known.set(cluster, spelling);
    respelled += spelling;
  }
  return encodeExactly(respelled, codePage);
}

/** Nothing, unless the bytes read back as exactly `text`: some code pages map look-alikes to one byte. */
export function encodeExactly(text: string, codePage: CodePage): Uint8Array | undefined {
  try {
    const bytes = codecOf(codePage).encode(text);
    return decodeText(bytes, codePage) === text ? bytes : undefined;
  } catch {
    return undefined;
  }
}

/** Why `encodeText` gave nothing. */
export function unencodableReason(text: string, codePage: CodePage): string {
  const culprit = clustersOf(text).find((cluster) => !encodeText(cluster, codePage)) ?? text;
  return `“${culprit}” cannot be stored in ${CODE_PAGES[codePage]}.`;
}

export function isValidText(bytes: Uint8Array, codePage: CodePage): boolean {
  return !decodeText(bytes, codePage).includes('\uFFFD');
}

interface Codec {
  decode: (bytes: Uint8Array) => string;
  encode: (text: string) => Uint8Array;
}

const codecs = new Map<CodePage, Codec>();

function codecOf(codePage: CodePage): Codec {
  const codec = codecs.get(codePage) ?? createCodec(codePage);
  codecs.set(codePage, codec);
  return codec;
}

function createCodec(codePage: CodePage): Codec {
  // eslint-disable-next-line @typescript-eslint/switch-exhaustiveness-check -- all others have one byte per character
  switch (codePage) {
    case 'utf-8': {
      const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
      return { decode: (bytes) => decoder.decode(bytes), encode: (text) => new TextEncoder().encode(text) };
    }
    case 'cp437':
      return tableCodec(CP437_UPPER_HALF);
    case 'cp850':
      return tableCodec(CP850_UPPER_HALF);
    case 'gbk':
    case 'big5':
    case 'shift_jis':
    case 'euc-kr': {
      // An encoder builds a large table, and guessing a code page only decodes.
      let encode: Codec['encode'] | undefined;
      return {
        decode: createMultibyteDecoder(codePage, true),
        encode: (text) => (encode ??= createMultibyteEncoder(codePage))(text),
      };
    }
    default: {
      const name = codePage === 'cp866' ? 'ibm866' : codePage;
      return { decode: createSinglebyteDecoder(name, true), encode: createSinglebyteEncoder(name) };
    }
  }
}

function tableCodec(upperHalf: string): Codec {
  const table = unitsToString(Uint8Array.from({ length: 0x80 }, (_, byte) => byte)) + upperHalf;
  return {
    decode: (bytes) => unitsToString(Uint16Array.from(bytes, (byte) => table.charCodeAt(byte))),
    // A missing character becomes byte 0xFF, and so fails the read-back in `encodeExactly`.
    encode: (text) => Uint8Array.from(text, (character) => table.indexOf(character)),
  };
}

const CP437_UPPER_HALF =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00A0';
const CP850_UPPER_HALF =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
  '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00AD±‗¾¶§÷¸°¨·¹³²■\u00A0';
