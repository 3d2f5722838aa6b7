import { ByteReader } from '../../../binary/byte-reader';
import { hasSignature } from '../../../binary/bytes';
import { unlessFaulty } from '../../../binary/format-error';
import type { CodePage } from '../../../text/code-pages';
import { stringToBytes } from '../../../text/code-units';
import type { LabviewResource } from '../container/layout';
import { plainPayload, plainSize } from '../payloads/packing';
import { distinctSamples, drawnSamples, statedSamples } from './samples';
import { type Guess, guessLegacyCodePage } from './text-guess';
import { mayBeUtf8ByChance, readsAsUtf8, suitsAll } from './utf-8';

const CODE_PAGE_OF_LANGUAGE: Readonly<Record<number, CodePage>> = {
  14: 'shift_jis',
  23: 'euc-kr',
  33: 'gbk',
};

const LARGEST_CODE = 128 * 1024;

/** Text is in the code page of the machine that saved the file, and nothing records which that was. */
export function guessCodePage(resources: readonly LabviewResource[]): CodePage {
  const names = distinctSamples(resources.map(({ name }) => name ?? '')).map(stringToBytes);
  if (names.length === 0 && isCompiledForLinux(resources)) return 'utf-8';
  const hint = languageHint(resources);
  const guessFrom = (texts: Uint8Array[]): Guess =>
    guessLegacyCodePage(
      texts.filter((text) => !readsAsUtf8(text)),
      hint,
    );

  const stated = [...names, ...statedSamples(resources)];
  const first = guessFrom(stated);
  const samples = first.isSure ? stated : [...stated, ...drawnSamples(resources)];
  const { codePage } = samples.length > stated.length ? guessFrom(samples) : first;

  // Names decide, since other text that is not UTF-8 is then guessed by itself.
  const deciding = [names, stated, samples].find(({ length }) => length > 0);
  return deciding && suitsAll('utf-8', deciding) && !mayBeUtf8ByChance(deciding, codePage)
    ? 'utf-8'
    : codePage;
}

/** There, LabVIEW writes the file's name in UTF-8. */
function isCompiledForLinux(resources: readonly LabviewResource[]): boolean {
  const code = resources.find(({ type, stored }) => type === 'VICD' && plainSize(stored) <= LARGEST_CODE);
  return (
    code !== undefined &&
    hasSignature(unlessFaulty(() => plainPayload(code.stored)) ?? code.stored, 'ux64', 4)
  );
}

/** The language of the LabVIEW that saved the file, which need not be that of the machine. */
function languageHint(resources: readonly LabviewResource[]): CodePage | undefined {
  return resources
    .filter(({ type }) => type === 'vers')
    .map(({ stored }) => unlessFaulty(() => new ByteReader(stored, 'big').skip(4).u16()))
    .map((language) => CODE_PAGE_OF_LANGUAGE[language ?? 0])
    .find(Boolean);
}
