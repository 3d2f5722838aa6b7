import { diffArrays } from 'diff';

export interface ChangedLine {
  readonly sign: '-' | '+';
  readonly text: string;
  /** The line that it is indented under: its menu, cluster or section. */
  readonly parent: string | undefined;
}

/** Finding the shortest difference takes its length times that of the texts. */
const LONGEST_EXACT_DIFFERENCE = 400;

export function changedLines(before: string[], after: string[]): ChangedLine[] {
  const [oldLines, newLines] = [withParents(before, '-'), withParents(after, '+')];
  const parts = diffArrays(before, after, { maxEditLength: LONGEST_EXACT_DIFFERENCE });
  if (!parts) return [...missingFrom(after, oldLines), ...missingFrom(before, newLines)];
  let [oldIndex, newIndex] = [0, 0];
  return parts.flatMap(({ added, removed, count }) => {
    if (!added) oldIndex += count;
    if (!removed) newIndex += count;
    if (removed) return oldLines.slice(oldIndex - count, oldIndex);
    return added ? newLines.slice(newIndex - count, newIndex) : [];
  });
}

function missingFrom(others: readonly string[], lines: readonly ChangedLine[]): ChangedLine[] {
  const known = new Set(others);
  return lines.filter(({ text }) => !known.has(text));
}

function withParents(lines: readonly string[], sign: ChangedLine['sign']): ChangedLine[] {
  const open: { indent: number; text: string }[] = [];
  return lines.map((text) => {
    const indent = text.length - text.trimStart().length;
    while ((open.at(-1)?.indent ?? -1) >= indent) open.pop();
    const parent = open.at(-1)?.text;
    open.push({ indent, text });
    return { sign, text, parent };
  });
}
