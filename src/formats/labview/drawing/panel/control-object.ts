/** A control as something to point at, find and hear named. */
import { unlessFaulty } from '../../../../binary/format-error';
import { unionOf } from '../../../../media/geometry';
import type { SceneItem, SceneObject } from '../../../../previews/scene/scene';
import { memoize } from '../../../shared/memo';
import { typeText } from '../../data/type-text';
import type { Value } from '../../data/value';
import { INDICATOR } from '../../vi/flags';
import { type Control, PART, partOf, unwrapped } from '../../vi/panel/control';
import { kindOf } from '../../vi/panel/control-kinds';
import { itemsOf, shownText } from '../../vi/values/shown-text';
import type { ViFile } from '../../vi/vi-file';

/** From the uid of a control's data object to that of its terminal. */
const terminalsOf = memoize((vi: ViFile): Map<number, number> => {
  const terminals = new Map<number, number>();
  const objects = vi.absenceOf('diagram') ? undefined : unlessFaulty(() => vi.heap('diagram').objects);
  for (const object of objects?.values() ?? [])
    if (object.className === 'fPTerm') terminals.set(object.object('dco')?.uid ?? 0, object.uid);
  return terminals;
});

export function controlObject(
  control: Control,
  value: Value | undefined,
  items: SceneItem[],
  vi: ViFile,
): SceneObject {
  const { dataObject, name, type } = control;
  const face = unwrapped(control);
  const role = (dataObject ?? control.record).hasFlag(INDICATOR) ? 'indicator' : 'control';
  const terminal = dataObject && terminalsOf(vi).get(dataObject.uid);
  const shown = value?.kind === 'boolean' ? (value.isTrue ? 'True' : 'False') : shownText(control, value, vi);
  const caption = vi.textOf(partOf(control, PART.caption)?.record);
  const buttonTexts = itemsOf(partOf(face, PART.buttonText)?.record, vi);
  const visible = [...control.parts, ...face.parts].filter(({ isHidden }) => !isHidden);
  return {
    kind: 'object',
    id: String((dataObject ?? control).uid),
    title: `${kindOf(control)} ${role}${name ? ` "${name.replace(/\s+/g, ' ')}"` : ''}`,
    details: type && [typeText(type)],
    text: [...new Set([caption, shown, ...buttonTexts])].filter(Boolean).join('\n') || undefined,
    box: unionOf([control.box, ...visible.map(({ box }) => box)])!,
    link: terminal ? { to: 'object', drawing: 'diagram', id: String(terminal) } : undefined,
    items,
  };
}
