/** One class serves the diagram disable, the conditional disable and the type specialization structure. */
import type { HeapRecord } from '../../heap/heap-record';
import type { ViFile } from '../vi-file';
import type { FrameTitle } from './diagram';
import { integerOf, partsOf, storedSelectorsOf, stringsOf } from './stored-selectors';

/** Each node is its parent, left child, right child, and an index into `words` or else an operator. */
interface Condition {
  words: string[];
  nodes: number[][];
}

/** `!=` and `&&` are inferred from their neighbours. */
const OPERATORS: Readonly<Record<number, string>> = { [-3]: '==', [-4]: '!=', [-5]: '||', [-6]: '&&' };
/** A field that has no known name, and that only a type specialization structure has. */
const SPECIALIZATION_TAG = 627;
const MOST_NODES = 200;

export function disableTitles(structure: HeapRecord, count: number, vi: ViFile): FrameTitle[] {
  const active = structure.integer('activeDiag');
  const conditions = conditionsOf(structure, vi).map(conditionText);
  const isSpecialization = structure.children.some(
    ({ tag, value }) => tag === SPECIALIZATION_TAG && value !== 0,
  );
  const isConditional = !structure.integer('commentMode') && (count === 1 || conditions.some(Boolean));
  const nameOf = (index: number): string => {
    if (isSpecialization)
      return `[${index}] ${index === active ? 'Accepted' : index < active || active < 0 ? 'Declined' : 'Ignored'}`;
    if (isConditional) return conditions[index] || 'Default';
    return index === active ? 'Enabled' : 'Disabled';
  };
  return Array.from({ length: count }, (_, index) => ({
    name: nameOf(index),
    role: index === active ? undefined : 'disabled',
  }));
}

function conditionsOf(structure: HeapRecord, vi: ViFile): Condition[] {
  if (!structure.field('commentSelInfoArray'))
    return partsOf(storedSelectorsOf(structure, vi)[0]).map((selector) => {
      const [words, nodes] = partsOf(partsOf(selector)[1]);
      return {
        words: stringsOf(words, vi),
        nodes: partsOf(nodes).map((node) => partsOf(node).map(integerOf)),
      };
    });
  const field = (record: HeapRecord | undefined, number: number): HeapRecord | undefined =>
    record?.children.find(({ tag }) => tag === number);
  return structure.objectsIn('commentSelInfoArray').map((selector) => {
    const [words, nodes] = [0, 1].map((number) => field(field(selector, 1), number)?.children ?? []);
    return {
      words: words!.map(({ content }) => vi.decode(content)),
      nodes: nodes!.map((node) => [0, 1, 2, 3].map((number) => field(node, number)?.value ?? 0)),
    };
  });
}

function conditionText({ words, nodes }: Condition): string {
  let budget = MOST_NODES;
  const textOf = (node: number[] | undefined): string => {
    if (!node || budget-- <= 0) return '';
    const [, left = -1, right = -1, value = 0] = node;
    return value >= 0
      ? (words[value] ?? '')
      : textOf(nodes[left]) + (OPERATORS[value] ?? ' ? ') + textOf(nodes[right]);
  };
  return textOf(nodes.find(([parent]) => parent === -1));
}
