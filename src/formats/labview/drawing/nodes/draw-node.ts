import { unionOf } from '../../../../media/geometry';
import type { SceneItem, SceneLink, SceneObject } from '../../../../previews/scene/scene';
import type { ClassName } from '../../heap/class-names';
import type { DiagramNode } from '../../vi/diagram/diagram';
import { isCall } from '../../vi/diagram/node-names';
import { meaningOf } from '../../vi/nodes/meaning';
import type { DrawingContext } from '../drawing-context';
import { glyphOf } from '../glyphs/glyphs';
import { namedBox } from '../glyphs/named-box';
import { drawLabel } from '../text/draw-label';
import { callLook, selectorBox, staticReferenceLook, xNodeLook } from './call-looks';
import { fileReferenceOf } from './callee-icon';
import { describeNode } from './describe-node';
import {
  arithmeticLook,
  ARRAY_LOOKS,
  arrayLook,
  bundleLook,
  formatLook,
  gatheringLook,
  mergeErrorsLook,
} from './growable-looks';
import { borderNodeLook } from './in-place-looks';
import { boxWithLabel, type Look, type NodeToDraw } from './node-parts';
import { callByReferenceLook, eventDataLook, libraryLook, membersLook, OBJECT_LOOKS } from './row-looks';
import { expressionLook, formulaLook } from './text-looks';
import { controlReferenceLook, feedbackLook, sharedVariableLook, variableLook } from './variable-looks';

const LOOKS: Readonly<Partial<Record<ClassName, Look>>> = {
  ...ARRAY_LOOKS,
  ...OBJECT_LOOKS,
  aBuild: gatheringLook,
  cABuild: gatheringLook,
  concat: gatheringLook,
  decimate: gatheringLook,
  interLeave: gatheringLook,
  mergeSignal: gatheringLook,
  splitSignal: gatheringLook,
  mergeErrors: mergeErrorsLook,
  mux: bundleLook,
  demux: bundleLook,
  cpdArith: arithmeticLook,
  printf: formatLook,
  scanf: formatLook,
  nMux: membersLook,
  decomposeClusterNode: membersLook,
  decomposeArrayNode: arrayLook(),
  eventDataNode: eventDataLook,
  timeDataNode: eventDataLook,
  xDataNode: xNodeLook,
  extFunc: libraryLook,
  callByRefNode: callByReferenceLook,
  statVIRef: staticReferenceLook,
  xNode: xNodeLook,
  gRef: variableLook,
  sharedVariable: sharedVariableLook,
  ctlRefConst: controlReferenceLook,
  hiddenFBNode: feedbackLook,
  // It lies on the feedback node, which is drawn whole.
  slaveFBInputNode: () => [],
  fBox: formulaLook,
  scriptNode: formulaLook,
  mathScriptNode: formulaLook,
  exprNode: expressionLook,
  uCast: expressionLook,
};

export function drawNode(item: DiagramNode, context: DrawingContext): SceneObject {
  const { uid, record, box, label } = item;
  const meaning = meaningOf(item, context.vi);
  const file = meaning.callee && context.fileIndex(fileReferenceOf(meaning.callee));
  const node: NodeToDraw = { ...meaning, record, box, context, file };
  return {
    kind: 'object',
    id: String(uid),
    ...describeNode(meaning, label?.isHidden ? '' : label?.text),
    box: unionOf([boxWithLabel(box, label), selectorBox(node) ?? box])!,
    link: linkOf(node),
    items: [...drawBody(item, node), ...drawLabel(label, context)],
  };
}

function drawBody(item: DiagramNode, node: NodeToDraw): SceneItem[] {
  const { record, box, name } = node;
  if (isCall(record)) return callLook(node);
  const look = LOOKS[record.className ?? 'unknown'] ?? (record.field('poser') && borderNodeLook);
  return look?.(node) ?? glyphOf(item) ?? namedBox(box, name);
}

function linkOf({ file, controlUid }: NodeToDraw): SceneLink | undefined {
  if (file !== undefined) return { to: 'file', file };
  return controlUid === undefined ? undefined : { to: 'object', drawing: 'panel', id: String(controlUid) };
}
