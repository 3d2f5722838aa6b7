/** A label counts in every version resource and in each of its tables, unless one is picked or named: `040704B0/Comments`. */
import { composed } from '../../../../text/accents';
import type { Assignment } from '../../../contract/editing';
import { Refusal } from '../../../contract/refusal';
import { withStored } from '../../../shared/replace-stored';
import type { WindowsResource } from '../../resource';
import type { ResourceInFile } from '../../structures/payload-reader';
import { parseVersion, type VersionNode } from '../../structures/version-tree';
import { TYPE } from '../../types';
import { storedText } from '../patches';
import { withVersionText } from '../version-text';
import type { Draft } from './draft';
import { childNamed, emptyVersion, withChild, withFirstTable } from './version-nodes';
import { NUMBERS, numberIn, twinCautions } from './version-twins';

/** What the preview shows besides values that can be set. Nobody means to add a string of such a name. */
const OTHER_LABELS =
  /^(Flags( mask)?|System|File type|Subtype|(String|Var)FileInfo|Translation|[\da-f]{8})$/i;

export function assignVersion(
  draft: Draft,
  assignments: readonly Assignment[],
  picked: WindowsResource | undefined,
): Refusal | undefined {
  const { contents } = draft;
  const isNew = draft.ofType(TYPE.version).length === 0;
  if (isNew) {
    const blank = draft.blank(TYPE.version, 1);
    if (blank instanceof Refusal) return blank;
    // Explorer gives this as the language of the whole program.
    const isMultilingual = contents.resources.some(({ language }) => language && language !== blank.language);
    draft.put(withStored(isMultilingual ? { ...blank, language: 0 } : blank, emptyVersion(contents)));
    draft.notes.push('Added version information, since the file had none.');
  }
  const targets = (): ResourceInFile[] =>
    draft
      .ofType(TYPE.version)
      .filter(({ key }) => !picked || key === picked.key)
      .map((resource) => ({ resource, contents }));

  for (const { label, text } of isNew ? [...impliedNumbers(assignments), ...assignments] : assignments) {
    const number = NUMBERS.find((each) => each.label.toLowerCase() === label.toLowerCase());
    const refusal = number
      ? setNumber(draft, targets(), number.editKey, text)
      : setString(draft, targets, { label, text }, isNew);
    if (refusal) return new Refusal(`${label}: ${refusal.reason}`);
  }
  draft.cautions.push(...new Set(targets().flatMap((target) => twinCautions(target, assignments))));
  return undefined;
}

/** New version information has no numbers to keep, so it takes those of its strings. */
function impliedNumbers(assignments: readonly Assignment[]): Assignment[] {
  return NUMBERS.flatMap(({ label, twin }) => {
    const text = numberIn(
      assignments.find((each) => each.label.toLowerCase() === twin.toLowerCase())?.text ?? '',
    );
    return text ? { label, text } : [];
  });
}

function setNumber(
  draft: Draft,
  targets: readonly ResourceInFile[],
  editKey: string,
  text: string,
): Refusal | undefined {
  for (const target of targets) {
    const after =
      withVersionText(target, editKey, text) ??
      new Refusal('The version information has no part for numbers.');
    if (after instanceof Refusal) return after;
    draft.put(after);
  }
  return undefined;
}

function setString(
  draft: Draft,
  targets: () => ResourceInFile[],
  { label, text }: Assignment,
  isNew: boolean,
): Refusal | undefined {
  const [, tableKey, key = label] = /^([\da-f]{8})\/(.+)$/is.exec(label) ?? [];
  if (!tableKey && targets().every((target) => tablesOf(target).length === 0)) {
    const resource = withFirstTable(targets()[0]!);
    if (resource instanceof Refusal) return resource;
    draft.put(resource);
  }
  const changed: string[] = [];
  let addedKey: string | undefined;
  for (const target of targets()) {
    let { resource } = target;
    // Each step moves the tables that follow, so they are found again.
    for (const [index, table] of tablesOf(target).entries()) {
      if (tableKey && table.key.toLowerCase() !== tableKey.toLowerCase()) continue;
      const after = withTableString({ ...target, resource }, index, key, text);
      if (after instanceof Refusal) return after;
      if (!childNamed(table, key)) addedKey = usualSpelling(key);
      changed.push(table.key);
      resource = after;
    }
    draft.put(resource);
  }
  if (changed.length === 0) return new Refusal(`The version information has no table ${tableKey}.`);
  if (addedKey && !isNew) draft.notes.push(`Added the version string “${addedKey}”.`);
  if (changed.length > 1)
    draft.notes.push(`Set “${key}” in ${changed.length} tables: ${changed.join(', ')}.`);
  return undefined;
}

function withTableString(
  source: ResourceInFile,
  tableIndex: number,
  key: string,
  text: string,
): WindowsResource | Refusal {
  const { ancestors, editKey, ...table } = tablesOf(source)[tableIndex]!;
  const node = childNamed(table, key);
  if (node)
    return withVersionText(
      source,
      `${editKey}.${table.children.indexOf(node)}`,
      composed(text, node.text?.value),
    )!;
  if (OTHER_LABELS.test(key)) return new Refusal('This value cannot be set.');
  const storedKey = key.includes('\0')
    ? new Refusal('A label cannot hold a NUL character.')
    : storedText(usualSpelling(key), source.contents);
  const resource =
    storedKey instanceof Refusal ? storedKey : withChild(source, [...ancestors, table], storedKey);
  if (resource instanceof Refusal) return resource;
  return withVersionText({ ...source, resource }, `${editKey}.${table.children.length}`, composed(text))!;
}

const USUAL_KEYS = [
  'Comments',
  'CompanyName',
  'FileDescription',
  'FileVersion',
  'InternalName',
  'LegalCopyright',
  'LegalTrademarks',
  'OriginalFilename',
  'PrivateBuild',
  'ProductName',
  'ProductVersion',
  'SpecialBuild',
];

function usualSpelling(key: string): string {
  return USUAL_KEYS.find((each) => each.toLowerCase() === key.toLowerCase()) ?? key;
}

function tablesOf(source: ResourceInFile): (VersionNode & { ancestors: VersionNode[]; editKey: string })[] {
  const root = parseVersion(source);
  return root.children.flatMap((block, blockIndex) =>
    block.key.toLowerCase() === 'stringfileinfo'
      ? block.children.map((table, index) => ({
          ...table,
          ancestors: [root, block],
          editKey: `${blockIndex}.${index}`,
        }))
      : [],
  );
}
