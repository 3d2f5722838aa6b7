/** How much a diagram holds, in all its frames. It needs no geometry, so it counts in the heap itself. */
import type { ViFile } from './vi-file';

const STRUCTURE_CLASSES =
  'forLoop whileLoop select sequence flatSequence eventStruct commentNode decomposeRecomposeStructure timeLoop timeSequence timeFlatSequence';
/** Fewer than `isCall` knows: these four define the field `calls`. */
const CALL_CLASSES = 'iUse polyIUse dynIUse callParentDynIUse';

/** These are the fields of `diagram` in `resfile show --json`. */
export interface DiagramSummary {
  readonly wires: number;
  readonly structures: number;
  /** The labels of the calls, sorted, and each once. */
  readonly calls: readonly string[];
}

export function summarizeDiagram(vi: ViFile): DiagramSummary {
  const structureClasses = new Set(STRUCTURE_CLASSES.split(' '));
  const callClasses = new Set(CALL_CLASSES.split(' '));
  const calls = new Set<string>();
  let [wires, structures] = [0, 0];
  const waiting = [vi.heap('diagram').root];
  for (let record = waiting.pop(); record; record = waiting.pop()) {
    const { className = '', children } = record;
    if (className === 'signal') wires++;
    else if (structureClasses.has(className)) structures++;
    else if (callClasses.has(className)) calls.add(vi.textOf(record.object('label')));
    for (const child of children) waiting.push(child);
  }
  calls.delete('');
  return { wires, structures, calls: [...calls].sort() };
}
