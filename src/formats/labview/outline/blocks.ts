/** The pieces that the outlines of panel and diagram are made of. */
import { indented, trimmedLines } from '../../../previews/preview-text';
import { underlying } from '../data/data-type';
import type { Value } from '../data/value';
import { type Control, PART, partOf, unwrapped } from '../vi/panel/control';
import { shownParts } from '../vi/values/members';
import { itemsOf } from '../vi/values/shown-text';
import { valueLine } from '../vi/values/value-line';
import type { ViFile } from '../vi/vi-file';

/** A line, and those that are indented under it. */
export type Block = readonly string[];

const SHORT_VALUE = 100;
const LONGEST_VALUE = 100_000;

export function block(head: string, body: readonly string[] = []): Block {
  return [head, ...indented(body)];
}

/** By code unit, which is the same on every machine. */
export function compareTexts(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function sortedLines(blocks: readonly Block[]): string[] {
  return blocks
    .map((lines) => ({ lines, text: lines.join('\n') }))
    .sort((a, b) => compareTexts(a.text, b.text))
    .flatMap(({ lines }) => lines);
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** Nothing for an empty text. */
export function textBlock(title: string, text: string | undefined): Block {
  const [first, ...rest] = trimmedLines(text ?? '');
  return first ? block(`${title}: ${first}`, rest) : [];
}

/** A long value takes a line for each element, member or line of text. */
export function valueBlock(head: string, value: Value, face: Control | undefined, vi: ViFile): Block {
  const short = valueLine(value, face, vi, SHORT_VALUE + 1);
  if (short.length <= SHORT_VALUE) return [head + short];
  const parts = shownParts({ value, control: face });
  if (value.kind === 'array') {
    const lines = parts.flatMap((part) => valueBlock('', part.value, part.control, vi));
    const shape = value.dimensions.length > 1 ? `${value.dimensions.join(' × ')} ` : '';
    return block(`${head}${shape}[…]`, value.elements.length < value.count ? [...lines, '…'] : lines);
  }
  if (value.kind === 'cluster') {
    const lines = parts.flatMap(({ value: member, control }) =>
      valueBlock(member.type.label ? `${oneLine(member.type.label)}: ` : '', member, control, vi),
    );
    return block(`${head}{…}`, lines);
  }
  const [first = '', ...rest] = valueLine(value, face, vi, LONGEST_VALUE).split(/(?<=\\n)(?!"$)/);
  return block(head + first, rest);
}

/** Those of an enum, a ring or a combo box. */
export function itemLines(face: Control, vi: ViFile): string[] {
  const { type, record } = unwrapped(face);
  const items =
    (type && underlying(type).items) ?? itemsOf(partOf(unwrapped(face), PART.ringText)?.record, vi);
  const values = new Map(
    record.field('ringSparseValues')?.children.map(({ index, value }) => [index, value]),
  );
  return items.map(
    (item, index) => `Item: ${oneLine(item)}${values.has(index) ? ` = ${values.get(index)}` : ''}`,
  );
}
