import { ByteReader } from '../../../binary/byte-reader';
import { hasSignature } from '../../../binary/bytes';
import { unlessFaulty } from '../../../binary/format-error';
import { type CodePage, decodeText, encodeText } from '../../../text/code-pages';
import { stringToBytes } from '../../../text/code-units';
import type { LabviewResource } from '../container/layout';
import { parseTypeTable } from '../data/descriptor';
import { parseLinks } from '../payloads/links';
import { plainPayload, plainSize } from '../payloads/packing';
import { parseLongString, parseShortString } from '../payloads/strings';
import { guessLegacyCodePage, suitsAll } from './text-guess';

const CODE_PAGE_OF_LANGUAGE: Readonly<Record<number, CodePage>> = {
  14: 'shift_jis',
  23: 'euc-kr',
  33: 'gbk',
};

const DOUBLE_BYTE: readonly CodePage[] = ['gbk', 'big5', 'euc-kr', 'shift_jis'];

/** Every file that is opened pays for the guess, so it looks at little. */
const MOST_SAMPLES = 200;
const MOST_PAYLOADS = 16;
const LARGEST_PAYLOAD = 128 * 1024;

/** It has a character for every byte, so text that is read in it gives its bytes back. */
const LOSSLESS: CodePage = 'cp437';

const TEXTS_OF = new Map<string, (payload: Uint8Array) => string[]>([
  ['STRG', (payload) => [parseLongString(payload, LOSSLESS).text]],
  ['TITL', (payload) => [parseShortString(payload, LOSSLESS).text]],
  ['LIvi', linkTexts],
  ['VCTP', (payload) => parseTypeTable(payload, LOSSLESS).types.map(({ label = '' }) => label)],
]);

/** Text is in the code page of the machine that saved the file, and nothing records which that was. */
export function guessCodePage(resources: readonly LabviewResource[]): CodePage {
  const names = distinctSamples(resources.map(({ name }) => name ?? '')).map(stringToBytes);
  const samples = [...names, ...payloadSamples(resources)];
  const legacy = legacyGuess(resources, names, samples);
  if (names.length === 0) {
    return (samples.length > 0 && suitsAll('utf-8', samples)) || isCompiledForLinux(resources)
      ? 'utf-8'
      : legacy;
  }
  // A short Chinese or Korean name can be valid UTF-8 by chance, but then spells only letters of two bytes.
  const isByChance =
    DOUBLE_BYTE.includes(legacy) &&
    !suitsAll('utf-8', samples) &&
    !names.some((name) => /[\u0800-\uFFFF]/.test(decodeText(name, 'utf-8')));
  return suitsAll('utf-8', names) && !isByChance ? 'utf-8' : legacy;
}

/** There, LabVIEW writes the file's name in UTF-8. */
function isCompiledForLinux(resources: readonly LabviewResource[]): boolean {
  const code = resources.find(({ type, stored }) => type === 'VICD' && plainSize(stored) <= LARGEST_PAYLOAD);
  return (
    code !== undefined &&
    hasSignature(unlessFaulty(() => plainPayload(code.stored)) ?? code.stored, 'ux64', 4)
  );
}

function legacyGuess(
  resources: readonly LabviewResource[],
  names: Uint8Array[],
  samples: Uint8Array[],
): CodePage {
  const hint = resources
    .filter(({ type }) => type === 'vers')
    .map(({ stored }) => unlessFaulty(() => new ByteReader(stored, 'big').skip(4).u16()))
    .map((language) => CODE_PAGE_OF_LANGUAGE[language ?? 0])
    .find(Boolean);
  return hint && suitsAll(hint, names) ? hint : guessLegacyCodePage(samples);
}

function linkTexts(payload: Uint8Array): string[] {
  const { ownName, links } = parseLinks(payload, LOSSLESS);
  return [ownName?.text ?? '', ...links.flatMap(({ path }) => path.components)];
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
