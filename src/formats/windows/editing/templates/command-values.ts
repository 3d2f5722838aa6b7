/** Edits of menus and accelerators. */
import { Refusal } from '../../../contract/refusal';
import type { WindowsResource } from '../../resource';
import { parseAccelerators } from '../../structures/accelerators';
import { flatEntries, isSeparator, parseMenu } from '../../structures/menu';
import type { ResourceInFile } from '../../structures/payload-reader';
import { LONG_RANGE, partOf, withNumberField, withTextField, WORD_COMMAND } from './fields';

export function withMenuValue(
  source: ResourceInFile,
  editKey: string,
  text: string,
): WindowsResource | Refusal | undefined {
  const { isExtended, entries } = parseMenu(source);
  const all = flatEntries(entries);
  const [item, name] = partOf(all, editKey);
  if (!item || isSeparator(item.entry)) return undefined;
  const { text: textField, command, commandExtent, children } = item.entry;
  let after: WindowsResource | Refusal | undefined;
  if (name === 'text') {
    const isPadded = isExtended && (children !== undefined || item !== all.at(-1));
    const paddedEnd = isPadded ? textField.offset + textField.length : undefined;
    after = withTextField(source, textField, text, { paddedEnd });
  } else if (name === 'command' && command !== undefined && commandExtent) {
    const range = commandExtent.length === 4 ? { ...WORD_COMMAND, ...LONG_RANGE } : WORD_COMMAND;
    after = withNumberField(source.resource, { ...commandExtent, value: command }, text, range);
  }
  if (!after || after instanceof Refusal) return after;
  const edited = flatEntries(parseMenu({ ...source, resource: after }).entries)[all.indexOf(item)]!;
  return isSeparator(edited.entry)
    ? new Refusal('An item needs a text or a command id, since without both it is a separator.')
    : after;
}

export function withAcceleratorValue(
  source: ResourceInFile,
  editKey: string,
  text: string,
): WindowsResource | Refusal | undefined {
  const [accelerator, name] = partOf(parseAccelerators(source), editKey);
  if (!accelerator || name !== 'command') return undefined;
  const field = { value: accelerator.command, offset: accelerator.commandOffset, length: 2 };
  return withNumberField(source.resource, field, text, WORD_COMMAND);
}
