import type { ClassName } from '../../heap/class-names';
import type { HeapRecord } from '../../heap/heap-record';
import type { ViFile } from '../vi-file';
import { PRIMITIVE_NAMES } from './primitives';

/** What LabVIEW's palettes call the nodes that have a class of their own. Model-labelled. */
export const NODE_NAMES: Readonly<Partial<Record<ClassName, string>>> = {
  forLoop: 'For Loop',
  whileLoop: 'While Loop',
  sequence: 'Stacked Sequence',
  select: 'Case Structure',
  iUse: 'SubVI',
  gRef: 'Local or Global Variable',
  mux: 'Bundle',
  demux: 'Unbundle',
  aBuild: 'Build Array',
  cABuild: 'Build Cluster Array',
  concat: 'Concatenate Strings',
  decimate: 'Decimate 1D Array',
  interLeave: 'Interleave 1D Arrays',
  aIndx: 'Index Array',
  subset: 'Array Subset',
  fBox: 'Formula Node',
  nMux: 'Bundle or Unbundle By Name',
  uCast: 'Convert Unit',
  extFunc: 'Call Library Function',
  cpdArith: 'Compound Arithmetic',
  propNode: 'Property Node',
  scanf: 'Scan From String',
  printf: 'Format Into String',
  invokeNode: 'Invoke Node',
  callByRefNode: 'Call By Reference',
  ctlRefConst: 'Control Reference',
  aReplace: 'Replace Array Subset',
  aInsert: 'Insert Into Array',
  aDelete: 'Delete From Array',
  exprNode: 'Expression Node',
  polyIUse: 'Polymorphic SubVI',
  flatSequence: 'Flat Sequence',
  commentNode: 'Disable Structure',
  mergeSignal: 'Merge Signals',
  splitSignal: 'Split Signals',
  eventStruct: 'Event Structure',
  eventDataNode: 'Event Data Node',
  eventRegNode: 'Register For Events',
  constructorNode: 'Constructor Node',
  eventRegCallback: 'Register Event Callback',
  timeLoop: 'Timed Loop',
  statVIRef: 'Static VI Reference',
  dynIUse: 'Dynamic Dispatch SubVI',
  aInit: 'Initialize Array',
  aReshape: 'Reshape Array',
  timeSequence: 'Timed Sequence',
  callParentDynIUse: 'Call Parent Method',
  hiddenFBNode: 'Feedback Node',
  decomposeRecomposeStructure: 'In Place Element Structure',
  mergeErrors: 'Merge Errors',
  slaveFBInputNode: 'Feedback Node Input',
  decomposeArrayNode: 'In Place Array Element',
  decomposeArraySplitNode: 'In Place Subarrays',
  decomposeClusterNode: 'In Place Cluster Elements',
  decomposeVariantNode: 'In Place Variant',
  decomposeMatchNode: 'In Place Element',
  decomposeDataValRefNode: 'In Place Data Value Reference',
  sharedVariable: 'Shared Variable',
  scriptNode: 'Script Node',
  mathScriptNode: 'MathScript Node',
  codeVI: 'Code Interface Node',
  timeDataNode: 'Timing Node',
  xDataNode: 'Data Node',
};

// prettier-ignore
const CALL_CLASSES: readonly (ClassName | undefined)[] = [
  'iUse', 'polyIUse', 'dynIUse', 'dynPolyIUse', 'callParentDynIUse', 'genIUse',
];

export function isCall({ className }: HeapRecord): boolean {
  return CALL_CLASSES.includes(className);
}

export function nodeNameOf(node: HeapRecord, vi: ViFile): string {
  const { className = 'unknown' } = node;
  const label = vi.textOf(node.object('label'));
  if (className === 'prim')
    return PRIMITIVE_NAMES[node.integer('primResID')] ?? (label || `Function ${node.integer('primResID')}`);
  if (className === 'xNode') return vi.decode(node.bytes('displayName')) || label || 'XNode';
  if (node.field('poser') && !NODE_NAMES[className]) return label || 'In Place Border Node';
  if (className === 'nMux')
    return node.object('dcoAgg')?.objectsIn('termList').length === 2 ? 'Bundle By Name' : 'Unbundle By Name';
  return (isCall(node) && label) || (NODE_NAMES[className] ?? (label || 'Node'));
}
