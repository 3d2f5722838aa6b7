/** The border nodes of an in-place structure that have no rows. The left one takes a part out, and the right one puts it back. */
import { centreOf } from '../../../../media/geometry';
import { glasses, pencil, right, variant } from '../glyphs/marks';
import { body, type Look, marks } from './node-parts';

const TAKES_OUT = 0x10000;

export const borderNodeLook: Look = ({ record, box }) => {
  const { x, y } = centreOf(box);
  const verb = record.hasFlag(TAKES_OUT) ? glasses : pencil;
  const signs: Partial<Record<string, typeof verb>> = {
    decomposeMatchNode: right,
    decomposeVariantNode: variant,
  };
  return [body(box), marks((signs[record.className ?? ''] ?? verb)(x, y))];
};
