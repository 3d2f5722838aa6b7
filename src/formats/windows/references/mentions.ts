/** Every way in which one resource depends on another. */
import { unlessFaulty } from '../../../binary/format-error';
import type { Reference } from '../../contract/editing';
import type { ResourceType } from '../../contract/format';
import { isOs2 } from '../containers/os2';
import { storedText } from '../editing/patches';
import { isWide, type NameOrOrdinal, type WindowsResource } from '../resource';
import { parseDialog, pictureTypeOf } from '../structures/dialogs/dialog-template';
import { parseFontDirectory } from '../structures/font-directory';
import { parseIconGroup } from '../structures/icon-group';
import type { Field, ResourceInFile } from '../structures/payload-reader';
import { TYPE } from '../types';
import { findResource, ordinalIn, shownIdentifier } from './find-resource';

export interface Link {
  readonly type: ResourceType;
  readonly identifier: NameOrOrdinal;
  readonly target: WindowsResource | undefined;
  /** Where the payload names the target. Without this, the two go together by having one id or name. */
  readonly field?: Field<NameOrOrdinal>;
  readonly isPart?: boolean;
  /** Whether all is well without a target. */
  readonly isOptional?: boolean;
}

type Wish = Omit<Link, 'target'>;

/** MFC looks for these types under the id or name of a dialog or a toolbar. */
export const NAMESAKE_TYPES = new Map<ResourceType, readonly ResourceType[]>([
  [TYPE.dialog, [TYPE.dialogInit, TYPE.dialogLayout]],
  [TYPE.toolbar, [TYPE.bitmap]],
]);

/** Windows has icons and bitmaps of its own from here on. */
const FIRST_SYSTEM_PICTURE = 32512;

const MENTIONS = new Map<ResourceType, (source: ResourceInFile) => Wish[]>([
  [TYPE.iconGroup, mentionsInGroup],
  [TYPE.cursorGroup, mentionsInGroup],
  [TYPE.dialog, mentionsInDialog],
  [TYPE.fontDirectory, (source) => parseFontDirectory(source).map(({ id }) => mention(TYPE.font, id))],
]);

/** The types that can be at either end of a link. An edit of any other needs no look at the rest of the file. */
export const LINKED_TYPES: ReadonlySet<ResourceType> = new Set([
  ...MENTIONS.keys(),
  ...[...NAMESAKE_TYPES].flat(2),
  ...[TYPE.icon, TYPE.cursor, TYPE.font, TYPE.menu],
]);

/** The number and order of the links depend on the payload alone, and not on what the file holds. */
export function linksOf(source: ResourceInFile): Link[] {
  const { type } = source.resource;
  const [readMentions, namesakeTypes] = [MENTIONS.get(type), NAMESAKE_TYPES.get(type)];
  if (!(readMentions ?? namesakeTypes) || isOs2(source.contents)) return [];
  const namesakes = (namesakeTypes ?? []).map((namesakeType) => ({
    type: namesakeType,
    identifier: shownIdentifier(source),
    isPart: true,
    isOptional: type === TYPE.dialog,
  }));
  return [...(unlessFaulty(() => readMentions?.(source)) ?? []), ...namesakes].map((wish) => ({
    ...wish,
    target: findResource(source, wish.type, wish.identifier)?.resource,
  }));
}

export function referencesOf(source: ResourceInFile): Reference<WindowsResource>[] {
  return linksOf(source)
    .filter(({ target, isOptional }) => target ?? !isOptional)
    .map(({ type, identifier, target, field, isPart }) => {
      const id = ordinalIn(identifier) ?? null;
      const name = id === null ? storedName(String(identifier), source) : null;
      return { target, sought: { type, id, name }, isPart, sharesId: !field };
    });
}

function storedName(shown: string, { contents }: ResourceInFile): string {
  const stored = isWide(contents) ? shown : storedText(shown, contents);
  return typeof stored === 'string' ? stored : shown.replace(/[^ -~]/g, '?');
}

function mention(type: ResourceType, field: Field<NameOrOrdinal>): Wish {
  return { type, identifier: field.value, field };
}

function mentionsInGroup(source: ResourceInFile): Wish[] {
  const { memberType, members } = parseIconGroup(source);
  return members.map((member) => ({ ...mention(memberType, member), isPart: true }));
}

/** A button that shows a picture gets it from the program, so its text is only text. */
function mentionsInDialog(source: ResourceInFile): Wish[] {
  const { menu, controls } = parseDialog(source);
  const pictures = controls.flatMap((control) => {
    const type = control.className.toLowerCase() === 'static' ? pictureTypeOf(control) : undefined;
    const isOptional = (ordinalIn(control.text.value) ?? 0) >= FIRST_SYSTEM_PICTURE;
    return type === undefined ? [] : [{ ...mention(type, control.text), isOptional }];
  });
  return [mention(TYPE.menu, menu), ...pictures].filter(({ identifier }) => identifier !== '');
}
