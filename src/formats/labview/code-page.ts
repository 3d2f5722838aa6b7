import { ByteReader } from '../../binary/byte-reader';
import { stringToBytes } from '../../binary/bytes';
import { type CodePage, isValidText } from '../../binary/code-pages';
import { unlessFaulty } from '../../binary/format-error';
import type { LabviewResource } from './layout';

const CODE_PAGE_OF_LANGUAGE: Readonly<Record<number, CodePage>> = {
  14: 'shift_jis',
  23: 'euc-kr',
  33: 'gbk',
};

/** Text is in the code page of the machine that saved the file, and nothing records which that was. */
export function guessCodePage(resources: readonly LabviewResource[]): CodePage {
  const samples = resources.flatMap(({ name }) =>
    name && /[\x80-\xFF]/.test(name) ? [stringToBytes(name)] : [],
  );
  const suitsSamples = (codePage: CodePage): boolean =>
    samples.every((sample) => isValidText(sample, codePage));
  if (samples.length > 0 && suitsSamples('utf-8')) return 'utf-8';

  for (const { type, stored } of resources) {
    if (type !== 'vers') continue;
    const language = unlessFaulty(() => new ByteReader(stored, 'big').skip(4).u16());
    const codePage = CODE_PAGE_OF_LANGUAGE[language ?? 0];
    if (codePage && suitsSamples(codePage)) return codePage;
  }
  // English LabVIEW on a Chinese Windows: Western words do not have four accented letters in a row.
  const looksChinese = samples.some((sample) => hasRunOfHighBytes(sample, 4));
  return looksChinese && suitsSamples('gbk') ? 'gbk' : 'windows-1252';
}

function hasRunOfHighBytes(sample: Uint8Array, length: number): boolean {
  let run = 0;
  return sample.some((byte) => (run = byte > 0xa0 ? run + 1 : 0) >= length);
}
