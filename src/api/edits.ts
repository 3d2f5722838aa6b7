/** The edits that take more than one call of the model. The library and the command both make them through these. */
import type { Assignment, ImportedFile, Role } from '../formats/contract/editing';
import type { Container, Resource } from '../formats/contract/format';
import { Refusal } from '../formats/contract/refusal';
import { describeSeveral, type Edited } from '../model/editing/apply-changes';
import { askFormat, deleteResources } from '../model/editing/content-edits';
import { addFile, type FileOptions, replaceFromFile } from '../model/editing/file-edits';
import type { IdentityChange } from '../model/editing/identity-edit';
import { setValues } from '../model/editing/set-values';
import type { TextOptions } from '../model/editing/texts/replace-from-text';
import { partsUsedOnlyBy } from '../model/resources/references';
import { checkBlock, vacantRole } from './selection';

/** It is looked up only if need be, since `icon` or `version` may describe what the file has yet to get. */
export interface Target {
  readonly description: string | undefined;
  readonly select: () => Resource;
}

export function setPicked(
  container: Container,
  assignments: readonly Assignment[],
  target: Target | undefined,
): Edited | Refusal {
  const isVacant = vacantRole(container, target?.description) === 'version';
  return setValues(container, assignments, isVacant ? undefined : target?.select());
}

interface Addition extends Pick<FileOptions, 'companions'> {
  readonly type: string | undefined;
  readonly identity: IdentityChange;
  /** How the caller gives a type, for advice in a refusal. */
  readonly typeOption: string;
}

export function addContent(
  container: Container,
  content: ImportedFile,
  { type: typed, identity, typeOption, companions }: Addition,
): Edited | Refusal {
  const type = askFormat(container, (editing) =>
    typed === undefined
      ? (editing.suggestType(content, container) ??
        new Refusal(`The content of “${content.name}” suggests no type. Give one with ${typeOption}.`))
      : editing.parseType(typed, container),
  );
  const edited = type instanceof Refusal ? type : addFile(container, content, type, { identity, companions });
  if (edited instanceof Refusal) return edited;
  const wholeFirst = edited.subjects.toSorted((a, b) => Number(b.type === type) - Number(a.type === type));
  return withNote(edited, `Added ${describeSeveral(edited.container, wholeFirst)}.`);
}

export function replaceContent(
  container: Container,
  target: Target,
  content: ImportedFile,
  options: TextOptions & Pick<FileOptions, 'companions'>,
): Edited | Refusal {
  const role = options.block === undefined ? vacantRole(container, target.description) : undefined;
  if (role) return fillRole(container, role, content);
  const resource = target.select();
  checkBlock(container, resource, options.block);
  return replaceFromFile(container, resource, content, options);
}

function fillRole(container: Container, role: Role, content: ImportedFile): Edited | Refusal {
  const type = container.format.editing!.roles![role]!;
  const edited = addFile(container, content, type);
  if (edited instanceof Refusal) return edited;
  const added = edited.subjects.filter((each) => each.type === type);
  return withNote(
    edited,
    `Added ${describeSeveral(edited.container, added)}, since the file had no ${role}.`,
  );
}

export function deleteWithParts(container: Container, resource: Resource): Edited | Refusal {
  const parts = partsUsedOnlyBy(container, [resource]);
  const edited = deleteResources(container, [resource, ...parts]);
  if (edited instanceof Refusal || parts.length === 0) return edited;
  return withNote(edited, `Also deleted ${describeSeveral(container, parts)}, which nothing else used.`);
}

function withNote(edited: Edited, note: string): Edited {
  return { ...edited, notes: [note, ...(edited.notes ?? [])] };
}
