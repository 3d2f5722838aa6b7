import type { SceneItem } from '../../../../previews/scene/scene';
import { rectangle } from '../../../../previews/scene/shapes';
import type { Decoration } from '../../vi/label';
import { DrawingContext } from '../drawing-context';

export function drawDecoration({ box }: Decoration, _context: DrawingContext): SceneItem[] {
  return [rectangle(box, { stroke: '#000000' })];
}
