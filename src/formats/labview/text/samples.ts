/** The text of a file that is not ASCII, as bytes. Every file that is opened pays for it, so the work has a budget. */
import { unlessFaulty } from '../../../binary/format-error';
import { type CodePage, encodeText } from '../../../text/code-pages';
import type { LabviewResource } from '../container/layout';
import type { DataType } from '../data/data-type';
import { parseNestedType, parseTypeTable } from '../data/descriptor';
import { LINK_TYPES, parseLinks } from '../links/link-table';
import { methodName, storedName } from '../links/link-target';
import { plainPayload, plainSize } from '../payloads/packing';
import { parseLongString, parseShortString, parseStringList } from '../payloads/strings';
import { heapTexts, looseTexts } from './heap-texts';
import { isAscii } from './utf-8';

const MOST_SAMPLES = 400;
const MOST_PAYLOADS = 500;
/** In unpacked bytes, for each of the two steps. */
const BUDGET = 512 * 1024;

/** It has a character for every byte, so text that is read in it gives its bytes back. */
const LOSSLESS: CodePage = 'cp437';

type Source<T> = readonly [types: readonly string[], textsOf: (payload: Uint8Array) => T[]];

const STATED_TEXTS: readonly Source<string>[] = [
  [['TITL'], (payload) => [parseShortString(payload, LOSSLESS).text]],
  [['STRG', 'HLPT'], (payload) => [parseLongString(payload, LOSSLESS).text]],
  [['LIBN', 'CPST'], (payload) => parseStringList(payload, LOSSLESS, 'u32').map(({ text }) => text)],
  [LINK_TYPES, linkTexts],
  [['VCTP'], tableTexts],
  [['CONP'], (payload) => (payload.length > 4 ? tableTexts(payload) : [])],
  [['CPTM'], (payload) => nestedTexts(parseNestedType(payload, LOSSLESS))],
];

const DRAWN_TEXTS: readonly Source<Uint8Array>[] = [
  [['FPHb', 'BDHb'], (payload) => heapTexts(payload, false)],
  [['FPHc', 'BDHc'], (payload) => heapTexts(payload, true)],
  [['DFDS', 'TRec', 'FPHP', 'BDHP'], (payload) => looseTexts([payload])],
];

/** Titles, descriptions, links, and the labels and items of types. */
export function statedSamples(resources: readonly LabviewResource[]): Uint8Array[] {
  const texts = distinctSamples(collect(resources, STATED_TEXTS));
  return texts.flatMap((text) => encodeText(text, LOSSLESS) ?? []);
}

/** The panel, the diagram and default values, which take longer to read. */
export function drawnSamples(resources: readonly LabviewResource[]): Uint8Array[] {
  return collect(resources, DRAWN_TEXTS).slice(0, MOST_SAMPLES);
}

export function distinctSamples(texts: readonly string[]): string[] {
  return [...new Set(texts.filter((text) => /[\x80-\uFFFF]/.test(text)))].slice(0, MOST_SAMPLES);
}

function collect<T>(resources: readonly LabviewResource[], sources: readonly Source<T>[]): T[] {
  let bytesLeft = BUDGET;
  return sources.flatMap(([types, textsOf]) =>
    resources
      .filter(({ type }) => types.includes(type))
      .slice(0, MOST_PAYLOADS)
      .flatMap(({ stored }) => {
        const size = plainSize(stored);
        if (size > bytesLeft) return [];
        bytesLeft -= size;
        const payload = unlessFaulty(() => plainPayload(stored));
        return payload && !isAscii(payload) ? (unlessFaulty(() => textsOf(payload)) ?? []) : [];
      }),
  );
}

function linkTexts(payload: Uint8Array): string[] {
  const { ownName, links } = parseLinks(payload, LOSSLESS);
  return [
    ownName?.text ?? '',
    ...links.flatMap((link) => [
      storedName(link),
      methodName(link) ?? '',
      ...(link.path.isUtf8 ? [] : link.path.components),
    ]),
  ];
}

function ownTexts({ label = '', items = [] }: DataType): string[] {
  return [label, ...items];
}

function tableTexts(payload: Uint8Array): string[] {
  // A type definition holds its type, which is not in the table.
  return parseTypeTable(payload, LOSSLESS).types.flatMap((type) =>
    [type, ...(type.fileName ? type.members : [])].flatMap(ownTexts),
  );
}

function nestedTexts(type: DataType): string[] {
  return [...ownTexts(type), ...type.members.flatMap(nestedTexts)];
}
