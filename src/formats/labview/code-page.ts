import { ByteReader } from '../../binary/byte-reader';
import { stringToBytes } from '../../binary/bytes';
import { type CodePage, encodeText } from '../../binary/code-pages';
import { unlessFaulty } from '../../binary/format-error';
import { parseTypeTable } from './data/descriptor';
import type { LabviewResource } from './layout';
import { parseLinks } from './payloads/links';
import { plainPayload, plainSize } from './payloads/packing';
import { parseLongString, parseShortString } from './payloads/strings';
import { guessLegacyCodePage, suitsAll } from './text-guess';

const CODE_PAGE_OF_LANGUAGE: Readonly<Record<number, CodePage>> = {
  14: 'shift_jis',
  23: 'euc-kr',
  33: 'gbk',
};

/** Every file that is opened pays for the guess, so it looks at little. */
const MOST_SAMPLES = 200;
const MOST_PAYLOADS = 16;
const LARGEST_PAYLOAD = 128 * 1024;

/** It has a character for every byte, so text that is read in it gives its bytes back. */
const LOSSLESS: CodePage = 'cp437';

const TEXTS_OF = new Map<string, (payload: Uint8Array) => string[]>([
  ['STRG', (payload) => [parseLongString(payload, LOSSLESS).text]],
  ['TITL', (payload) => [parseShortString(payload, LOSSLESS).text]],
  ['LIvi', (payload) => parseLinks(payload, LOSSLESS).links.flatMap(({ path }) => path.components)],
  ['VCTP', (payload) => parseTypeTable(payload, LOSSLESS).types.map(({ label = '' }) => label)],
]);

/** Text is in the code page of the machine that saved the file, and nothing records which that was. */
export function guessCodePage(resources: readonly LabviewResource[]): CodePage {
  const names = distinctSamples(resources.map(({ name }) => name ?? '')).map(stringToBytes);
  const samples = [...names, ...payloadSamples(resources)];
  if (samples.length > 0 && suitsAll('utf-8', names.length > 0 ? names : samples)) return 'utf-8';

  const hint = resources
    .filter(({ type }) => type === 'vers')
    .map(({ stored }) => unlessFaulty(() => new ByteReader(stored, 'big').skip(4).u16()))
    .map((language) => CODE_PAGE_OF_LANGUAGE[language ?? 0])
    .find(Boolean);
  return hint && suitsAll(hint, names) ? hint : guessLegacyCodePage(samples);
}

function payloadSamples(resources: readonly LabviewResource[]): Uint8Array[] {
  const texts = resources
    .filter(({ type, stored }) => TEXTS_OF.has(type) && plainSize(stored) <= LARGEST_PAYLOAD)
    .slice(0, MOST_PAYLOADS)
    .flatMap(({ type, stored }) => unlessFaulty(() => TEXTS_OF.get(type)!(plainPayload(stored))) ?? []);
  return distinctSamples(texts).flatMap((text) => encodeText(text, LOSSLESS) ?? []);
}

function distinctSamples(texts: readonly string[]): string[] {
  return [...new Set(texts.filter((text) => /\P{ASCII}/u.test(text)))].slice(0, MOST_SAMPLES);
}
