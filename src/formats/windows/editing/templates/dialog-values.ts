import type { Refusal } from '../../../contract/refusal';
import type { WindowsResource } from '../../resource';
import { BOX_FIELDS, parseDialog } from '../../structures/dialogs/dialog-template';
import type { ResourceInFile } from '../../structures/payload-reader';
import { LONG_RANGE, partOf, withNumberField, withTextField } from './fields';

const POSITION = { noun: 'A position', least: -0x8000, most: 0x7fff };
const SIZE = { noun: 'A size', least: 0, most: 0x7fff };
const WORD_ID = { noun: 'In this dialog, a control’s id', least: -1, most: 0xffff };
const LONG_ID = { noun: 'A control’s id', ...LONG_RANGE };

export function withDialogValue(
  source: ResourceInFile,
  editKey: string,
  text: string,
): WindowsResource | Refusal | undefined {
  const { isWide, isExtended, title, headerEnd, controls } = parseDialog(source);
  if (editKey === 'title') {
    const paddedEnd = controls.length > 0 ? headerEnd : undefined;
    return withTextField(source, title, text, { paddedEnd, mayBeOrdinal: isWide });
  }
  const [control, name] = partOf(controls, editKey);
  if (!control) return undefined;
  if (name === 'text') {
    const paddedEnd = control === controls.at(-1) ? undefined : control.end;
    return withTextField(source, control.text, text, { paddedEnd, mayBeOrdinal: true });
  }
  const { id, box, boxOffset } = control;
  if (name === 'id') {
    const field = { value: id, offset: boxOffset + 2 * BOX_FIELDS.length, length: isExtended ? 4 : 2 };
    return withNumberField(source.resource, field, text, isExtended ? LONG_ID : WORD_ID);
  }
  const side = BOX_FIELDS.find((each) => each === name);
  if (!side) return undefined;
  const field = { value: box[side], offset: boxOffset + 2 * BOX_FIELDS.indexOf(side), length: 2 };
  return withNumberField(source.resource, field, text, side === 'x' || side === 'y' ? POSITION : SIZE);
}
