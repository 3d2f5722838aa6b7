/** The fields of a node or a structure that nothing else compares. Any counts that is not listed as ignored. */
import { bytesToHex } from '../../../../binary/bytes';
import type { FieldName } from '../../heap/field-names';
import type { HeapRecord } from '../../heap/heap-record';
import type { ViFile } from '../../vi/vi-file';
import { effectsOfFlags } from './field-effects';
import { typeKey } from './type-key';

// prettier-ignore
const IGNORED = new Set<FieldName | undefined>([
  // What the compiler works out, and what LabVIEW rewrites by itself.
  'clumpNum', 'firstNodeIdx', 'state', 'primIndex', 'parmIndex', 'shortCount', 'dsw', 'dsOffset', 'tdOffset',
  'omidTDOffset', 'omidTypeDesc', 'oMId', 'callOffset', 'paramTableOffset', 'ePtrOff', 'eSizeOff', 'errOfst',
  'inplace', 'dcoFiller', 'paramIdx', 'libVersion', 'privDataDSO', 'privDataTMI', 'pMapOfst', 'diagDefined',
  'termListLength', 'refListLength', 'hGrowNodeListLength', 'SelectNRightType', 'DefaultTunnelType', 'nDims',
  'preferredInstIndex', 'menuInstanceUsed', 'tunnelLink', 'dynLink', 'privDataList', 'id',
  // What follows from the wires, or from the VI that is called.
  'typeDesc', 'dataTypeDesc', 'connectorTM',
  // Appearance.
  'bounds', 'termBounds', 'termHotPoint', 'hotPoint', 'contRect', 'termBMPs', 'dIdx', 'selString', 'image', 'label',
  'bgColor', 'fgColor', 'structColor', 'growViewObj', 'instanceSelector', 'howGrow', 'SelectSelLabFlags',
  'CommentSelLabFlags', 'EventSelLabFlags', 'selLabFlags', 'lineNumbers', 'partsList', 'attachment',
  // What is compared in its own right.
  'objFlags', 'termList', 'diagramList', 'sequenceList', 'dcoList', 'dcoAgg', 'dco', 'ddo', 'tunnelList', 'srDCOList',
  'lsrDCOList', 'rsrDCO', 'seqLocDCOList', 'ConditionDCOList', 'permDCOList', 'lengthDCOList', 'dataNodeList',
  'filterNodeList', 'innerLpTunDCO', 'LpTunConditionDCO', 'TunnelType', 'IsConditional', 'mate', 'poser', 'activeDiag',
  'SelectDefaultCase', 'SelectRangeArray32', 'SelectRangeArray64', 'SelectStringArray', 'ddoUID', 'diagramIdx',
  'formula', 'vblName', 'textNodeLabel', 'description', 'i', 'index', 'nChunks', 'leftNode', 'rightNode',
  'multiSegPipeFlange2Depth', 'multiSegPipeWidth', 'loopIndexDCO', 'loopLimitDCO', 'loopTestDCO', 'loopEndDCO',
  'caseSelDCO', 'timeOutDCO', 'PropItemName', 'nodeName', 'methName', 'displayName', 'englishName',
]);
const TYPE_FIELDS = new Set<FieldName | undefined>(['funcTD', 'stateTD']);
const DEEPEST = 8;

export function flagsDiffer(old: HeapRecord, now: HeapRecord): boolean {
  return effectsOfFlags([old, now], 'unknown').includes('unknown');
}

export type Settings = ReadonlyMap<string, string>;

export function settingsOf(object: HeapRecord, vi: ViFile): Settings {
  const settings = new Map<string, string>();
  const add = (record: HeapRecord, path: string, depth: number): void => {
    record.children.forEach((child, index) => {
      if (IGNORED.has(child.name) || depth > DEEPEST) return;
      const key = `${path}/${record.className ? child.tag : index}`;
      if (child.className || child.children.length > 0) {
        // A port that is written out here is compared as a port.
        if (!child.field('termBounds')) add(child, key, depth + 1);
      } else if (TYPE_FIELDS.has(child.name))
        settings.set(key, typeKey(vi.typeOf(record, child.name as 'stateTD')));
      else if (child.uid === 0 && (child.isTrue || child.content.some(Boolean)))
        settings.set(key, child.content.length > 4 ? bytesToHex(child.content) : String(child.value));
    });
  };
  add(object, '', 0);
  return settings;
}

/** Another release adds and drops fields, so then only those that both have are compared. */
export function settingsDiffer(old: Settings, now: Settings, isSameRelease: boolean): boolean {
  if (isSameRelease && old.size !== now.size) return true;
  return [...old].some(([key, value]) => now.get(key) !== value && (isSameRelease || now.has(key)));
}
