import { unionOf } from '../../../../media/geometry';
import type { SceneObject } from '../../../../previews/scene/scene';
import { typeText } from '../../data/type-text';
import type { Constant } from '../../vi/diagram/diagram';
import { namedConstant } from '../../vi/values/named-constants';
import { typedValue } from '../../vi/values/typed-value';
import { valueLine } from '../../vi/values/value-line';
import type { DrawingContext } from '../drawing-context';
import { ConstantPainter } from './constant-painter';

const LONGEST_SEARCHED = 4000;

export function drawConstant(
  { uid, box, control, value: flat }: Constant,
  context: DrawingContext,
): SceneObject {
  const { vi } = context;
  const value = typedValue(flat, vi);
  const named = control.record.className === 'bDFixed' ? namedConstant(value) : undefined;
  const painter = new ConstantPainter(context);
  const items = painter.control(control, value);
  const shownParts = control.parts.filter(({ isHidden }) => !isHidden);
  return {
    kind: 'object',
    id: String(uid),
    title: `Constant ${named?.name ?? valueLine(value, control, vi)}`.trim(),
    details: [control.name, flat ? typeText(flat.type) : ''].filter(Boolean),
    text: [...new Set([...painter.texts, valueLine(value, control, vi, LONGEST_SEARCHED)])].join('\n'),
    box: unionOf([box, ...shownParts.map((part) => part.box)]) ?? box,
    items,
  };
}
