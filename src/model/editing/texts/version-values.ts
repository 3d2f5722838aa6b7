/** Reads version information as it is exported: `Label: value`, under headings. The indentation does not count. */
import { Refusal } from '../../../formats/contract/refusal';
import type { TreeNode } from '../../../previews/preview';
import { withoutFinalLineEnds } from './fitted-text';
import { LINE_END, type ReturnedFile } from './returned-file';
import type { ReturnedValue, ReturnedValues } from './returned-values';
import { linesOfResavedReport } from './spreadsheet';

const TABLE_KEY = /^[\da-f]{8}\b/i;

/** Nothing if no line of the file is one of the tree's. */
export function versionValues(
  file: ReturnedFile,
  roots: readonly TreeNode[],
): ReturnedValues | Refusal | undefined {
  const all = flattened(roots);
  const isOwnLine = (text: string): boolean => all.some((node) => startsWith(text, node));
  const lines = linesOfResavedReport(file, isOwnLine);
  if (lines instanceof Refusal) return lines;
  if (!lines.some(({ text }) => isOwnLine(text))) return undefined;

  const tables = all.filter(({ label }) => TABLE_KEY.test(label));
  const strings = new Set(tables.flatMap(({ children = [] }) => children));
  const outer = all.filter((node) => !strings.has(node));
  const lineOfNode = new Map<TreeNode | string, number>();
  const values: (ReturnedValue & { text: string })[] = [];
  let table = tables.length === 1 ? tables[0] : undefined;
  let awaited: string[] = [];
  for (const { number, text } of lines) {
    const known = awaited.findIndex((each) => each.trimEnd() === text.trimEnd());
    const matches =
      known >= 0 ? [] : [...(table?.children ?? []), ...outer].filter((node) => startsWith(text, node));
    if (matches.length === 0 && awaited.length > 0) {
      awaited.splice(Math.max(known, 0), 1);
      values.at(-1)!.text += `\n${text}`;
      continue;
    }
    if (text.trim() === '') continue;

    const node = matches.find((each) => !lineOfNode.has(each)) ?? matches[0];
    const key = node?.label ?? /^\s*([^:\s][^:]*):( |$)/.exec(text)?.[1];
    if (key === undefined || (!node && !table)) return file.refuse(number, whyUnknown(text));
    const label = node ? key : `${table!.label}/${key}`;
    const earlier = lineOfNode.get(node ?? label.toLowerCase());
    if (earlier) return file.refuse(number, `“${key}” is on line ${earlier} too.`);
    lineOfNode.set(node ?? label.toLowerCase(), number);

    if (node && tables.includes(node)) table = node;
    awaited = withoutFinalLineEnds(node?.value ?? '')
      .split(LINE_END)
      .slice(1);
    if (node && node.value === undefined && node.editKey === undefined) continue;
    const value = text.trimStart().slice(key.trimStart().length).replace(/^: ?/, '');
    values.push({
      line: number,
      label,
      text: value,
      old: node && { text: node.value ?? '', editKey: node.editKey },
    });
  }
  const missing = all
    .filter((node) => node.editKey !== undefined && !lineOfNode.has(node))
    .map(({ label }) => label);
  return { values, missing, cautions: [] };
}

function flattened(nodes: readonly TreeNode[]): TreeNode[] {
  return nodes.flatMap((node) => [node, ...flattened(node.children ?? [])]);
}

function startsWith(line: string, { label, note }: TreeNode): boolean {
  const [text, start] = [line.trim(), label.trimStart()];
  if (!text.startsWith(start)) return false;
  const rest = text.slice(start.length);
  return (
    rest.startsWith(':') || (rest === '' && start !== '') || (note !== undefined && rest.startsWith(' ('))
  );
}

function whyUnknown(text: string): string {
  return TABLE_KEY.test(text.trim())
    ? 'The version information has no such table, and a table’s language cannot be changed here.'
    : 'This is no line of the version information, whose export has “Label: value” under the heading of a table.';
}
