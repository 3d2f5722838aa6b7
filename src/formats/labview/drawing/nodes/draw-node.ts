import type { SceneObject } from '../../../../previews/scene/scene';
import { rectangle } from '../../../../previews/scene/shapes';
import type { DiagramNode } from '../../vi/diagram/diagram';
import { isCall } from '../../vi/diagram/node-names';
import { calleeOf } from '../../vi/nodes/callees';
import type { DrawingContext } from '../drawing-context';
import { glyphOf } from '../glyphs/glyphs';
import { drawLabel } from '../text/draw-label';
import { calleeIcon, fileReferenceOf } from './callee-icon';

export function drawNode(item: DiagramNode, context: DrawingContext): SceneObject {
  const { uid, box } = item;
  const callee = isCall(item.record) ? calleeOf(item.record, context.vi) : undefined;
  const file = callee && context.fileIndex(fileReferenceOf(callee));
  const body = isCall(item.record) ? calleeIcon(box, item.name, file) : glyphOf(item);
  return {
    kind: 'object',
    id: String(uid),
    title: item.name,
    box,
    link: file === undefined ? undefined : { to: 'file', file },
    items: [
      ...(body ?? [rectangle(box, { fill: '#ffffcc', stroke: '#000000' })]),
      ...drawLabel(item.label, context),
    ],
  };
}
