/** Tells code pages apart by the bytes that ordinary text has in them. */
import { type CodePage, isValidText } from '../../../text/code-pages';
import { unitsToString } from '../../../text/code-units';

const LONGEST_SAMPLE = 16 * 1024;
const LEAST_SHARE = 0.8;

interface Script {
  readonly codePage: CodePage;
  /** Runs of common characters. */
  readonly pattern: RegExp;
  /** How many bytes over 0x7F it takes to rule out chance. */
  readonly least: number;
}

/** Hangul lies inside the range of common Chinese, so it comes first and needs more proof. */
const SCRIPTS: readonly Script[] = [
  { codePage: 'euc-kr', pattern: /(?:[\xB0-\xC8][\xA1-\xFE])+/g, least: 32 },
  { codePage: 'gbk', pattern: /(?:[\xA1-\xA3\xB0-\xD7][\xA1-\xFE])+/g, least: 4 },
  { codePage: 'shift_jis', pattern: /(?:[\x81-\x83\x88-\x98][\x40-\x7E\x80-\xFC]){2,}/g, least: 4 },
  { codePage: 'big5', pattern: /(?:[\xA1\xA4-\xC6][\x40-\x7E\xA1-\xFE]){2,}/g, least: 8 },
  { codePage: 'windows-1251', pattern: /[\xC0-\xFF]{3,}/g, least: 8 },
];

/** Two accented letters inside a Western word, as in AÇÃO, can spell a Chinese character. */
const INSIDE_A_WORD = /(?<=[A-Za-z])[\x80-\xFF]{1,2}(?=[A-Za-z])/g;

/** Among the code pages from before Unicode. */
export function guessLegacyCodePage(samples: readonly Uint8Array[]): CodePage {
  const text = samples.map((sample) => unitsToString(sample.subarray(0, LONGEST_SAMPLE))).join('\n');
  const total = highByteCount(text);
  const script = SCRIPTS.find(({ codePage, pattern, least }) => {
    const searched = codePage === 'gbk' ? text.replace(INSIDE_A_WORD, ' ') : text;
    const covered = highByteCount(searched.match(pattern)?.join('') ?? '');
    const share = codePage === 'euc-kr' ? 0.95 : LEAST_SHARE;
    return covered >= Math.max(least, total * share) && suitsAll(codePage, samples);
  });
  return script?.codePage ?? 'windows-1252';
}

export function suitsAll(codePage: CodePage, samples: readonly Uint8Array[]): boolean {
  return samples.every((sample) => isValidText(sample, codePage));
}

/** LabVIEW on Linux and macOS writes the file's name in UTF-8, and leaves older text as it was. */
export function codePageOfText(bytes: Uint8Array, ofFile: CodePage): CodePage {
  return ofFile === 'utf-8' && !isValidText(bytes, ofFile) ? guessLegacyCodePage([bytes]) : ofFile;
}

function highByteCount(text: string): number {
  return text.replace(/[^\x80-\xFF]+/g, '').length;
}
