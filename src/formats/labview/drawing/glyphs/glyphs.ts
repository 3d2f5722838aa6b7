/** A built-in function's glyph, to fill its box. Nothing for one that has none of its own. */
import type { SceneItem } from '../../../../previews/scene/scene';
import type { DiagramNode } from '../../vi/diagram/diagram';

export function glyphOf(_node: DiagramNode): SceneItem[] | undefined {
  return undefined;
}
