/** Whatever else two matched objects store. A field counts unless it is known not to, so no change goes unsaid. */
import { bytesToHex } from '../../../../binary/bytes';
import { memoize } from '../../../shared/memo';
import type { DataType } from '../../data/data-type';
import { typeText } from '../../data/type-text';
import type { FieldName } from '../../heap/field-names';
import type { HeapRecord } from '../../heap/heap-record';
import type { ViFile } from '../../vi/vi-file';
import { effectsOfFlags } from './field-effects';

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

const MOST_TYPE_PARTS = 2000;

/** Equal for types of equal content, whatever the type itself is labelled. */
export function typeKey(type: DataType | undefined): string {
  return type ? contentKey(type) : '';
}

const contentKey = memoize((outermost: DataType): string => {
  const parts: string[] = [];
  const add = (type: DataType, isNamed: boolean, depth: number): void => {
    if (parts.length > MOST_TYPE_PARTS || depth > 2 * DEEPEST) return;
    parts.push(JSON.stringify([isNamed ? type.label : '', typeText(type), type.items]));
    for (const member of type.members) add(member, type.members.length > 1, depth + 1);
  };
  add(outermost, false, 0);
  return parts.join();
});
