/** Sorts every stored field of a panel's object by what it affects, so that none can change unnoticed. */
import { checkLimit } from '../../../../binary/limits';
import { unitsToString } from '../../../../text/code-units';
import type { HeapRecord } from '../../heap/heap-record';
import { HIDDEN, INDICATOR } from '../../vi/flags';
import { PART } from '../../vi/panel/control';
import { mapPair, type Pair } from '../versions';

const NAMES = {
  /** Compared by meaning elsewhere, or LabVIEW's own state. */
  ignored: `typeDesc dataTypeDesc histTD stateTD connectorTM tdOffset histTDOffset ringTdOffset cboxTdOffset colorTDO
    omidTDOffset dsOffset dsw DefaultData conNum conPane termListLength refListLength hGrowNodeListLength stamp
    kSLHDefaultValueMatchesCtlVI partID masterPart origin pBounds dBounds docBounds savedSize screenRes heapFlags index
    rsrcID activeMarker activePlot activeCell GraphActivePlot GraphActiveCursor GraphActivePort arraySelectionStart
    arraySelectionEnd baseListboxDoubleClickedRow baseListboxClickedColumnHeader baseListboxDragRow listboxClickedCell
    treeDragIntoRow comboBoxIndex ImageInternalsResID textRecObject view blinkList libVersion description`,
  look: `bounds dynBounds howGrow fgColor bgColor borderColor selectionColor hierarchyColor image table textRec format
    MinButSize nRC oRC arrayIndices partOrder paneFlags minPaneSize minPanelSize ratio splitterFlags nMajDivs growObj
    scaleDIncr scaleDMinInc scaleDStart scaleRMin scaleRMax scaleRMin32 scaleRMax32 scaleColorData scaleDMin scaleDMax
    scaleRRef scaleRngf scaleCenter scaleRadius scaleLoColor scaleHiColor outerR innerR headerImage attributeList
    GraphMPlot GraphMPlot2013 GraphPlotImages GraphPlotLegendData GraphCursorLegendData GraphCursorButtons GraphTreeData
    GraphScalePalette GraphScaleData GraphMinPlotNum textDivider legendLbl totalBounds srcRect zoom pixmap frontRow
    tInset tabArrayFg tabArrayBg tabArrayTabInfoArray nVisItems labelPosRow labelPosCol pctTransparent`,
  range: 'StdNumMin StdNumMax StdNumInc absTime_min absTime_max',
  'item values': 'ringSparseValues comboBoxValues',
  'disabled items': 'ringDisabledIndicies listboxDisabledItems',
  items: 'baseListboxItemStrings treeNodeArray',
  headers: 'rowHeaders columnHeaders',
  'browse options': 'browseOptions',
  'shortcut menu': 'rtPopupString rtPopupVersion',
  'key navigation': 'keyMappingList',
  'run-time position':
    'pUseStoredSize pUseStoredPos pRuntimeType pRuntimeTop pRuntimeLeft pRuntimeWidth pRuntimeHeight',
  texts: 'buf',
};

export type Aspect = keyof typeof NAMES | 'unknown';

const ASPECTS = new Map(
  Object.entries(NAMES).flatMap(([aspect, names]) =>
    names.split(/\s+/).map((name) => [name, aspect as Aspect] as const),
  ),
);

/** Two flags of a control that LabVIEW toggles by itself. */
const STALE = 0x3000;
/** A cluster's flags say how it is arranged. */
const ARRANGEMENT = 0x7700000;

/** Fields of these come and go with the version: LabVIEW 8 leaves out limits that were never set. */
const BY_VERSION = new Set<Aspect>(['unknown', 'look', 'range']);

/** A control inside another lies several records deeper, and the limit on nesting is meant for controls. */
const RECORDS_PER_LEVEL = 4;

type Fields = Map<string, { readonly aspect: Aspect; readonly value: string }>;

/** Members, elements and what lies on a pane or a page are compared by themselves, and are left out. */
export function differingAspects(records: Pair<HeapRecord>, isAcrossVersions: boolean): Set<Aspect> {
  const [before, after] = mapPair(records, fieldsOf);
  const aspects = new Set<Aspect>();
  for (const [path, { aspect }] of [...before, ...after]) {
    const [was, is] = [before.get(path)?.value, after.get(path)?.value];
    const isOfOneVersion = isAcrossVersions && (was === undefined || is === undefined);
    if (was !== is && !(isOfOneVersion && BY_VERSION.has(aspect))) aspects.add(aspect);
  }
  return aspects;
}

function fieldsOf(outermost: HeapRecord): Fields {
  const fields: Fields = new Map();
  const visited = new Set<HeapRecord>();

  /** `outer` is the aspect of the field or part that holds the record, and `isOwn` whether it is the control itself. */
  const visit = (record: HeapRecord, path: string, outer: Aspect, isOwn: boolean, depth: number): void => {
    if (visited.has(record)) return;
    visited.add(record);
    checkLimit('nesting', Math.floor(depth / RECORDS_PER_LEVEL));
    if (record.className && (outer === 'look' || outer === 'unknown')) {
      fields.set(path, { aspect: outer, value: String(record.classNumber) });
      fields.set(`${path} flags`, flagsOf(record, isOwn));
    }
    for (const [position, field] of record.children.entries()) {
      const { name } = field;
      const here = `${path}/${field.name ?? `${field.tag}.${record.className ? 0 : position}`}`;
      const named = ASPECTS.get(name ?? '');
      const aspect = named === 'texts' && outer === 'look' && !isText(record) ? outer : (named ?? outer);
      if (aspect === 'ignored' || name === 'ddoList' || name === 'zPlaneList') continue;
      if (name === 'ddo' && record.className === 'indArr') continue;
      if (name === 'objFlags') continue;
      if (name === 'partsList') visitParts(record, path, isOwn, depth);
      // The rest of the control has moved along, and the window's size is not the author's.
      else if (name === 'bounds' && (isOwn || record.className === 'pane')) continue;
      // LabVIEW numbers text records and pictures anew.
      else if (name === 'textRec' && !field.className) continue;
      else if (name === 'ImageResID') fields.set(here, { aspect, value: String(Math.min(field.value, 1)) });
      else if (name === 'Obj') fields.set(here, { aspect, value: String(field.uid) });
      else if (field.children.length > 0)
        visit(field, here, aspect, isOwn && name === 'ddo' && isData(record), depth + 1);
      else if (field.isTrue || field.content.some(Boolean))
        fields.set(here, { aspect, value: unitsToString(field.content) });
    }
  };

  const visitParts = (owner: HeapRecord, path: string, isOwn: boolean, depth: number): void => {
    const counts = new Map<number, number>();
    for (const part of owner.objectsIn('partsList')) {
      const role = part.integer('partID');
      counts.set(role, (counts.get(role) ?? 0) + 1);
      const isWrapped = isOwn && role === PART.typedefControl;
      const aspect = isWrapped || (isOwn && part.className === 'annex') ? 'unknown' : 'look';
      visit(part, `${path}/${role}.${counts.get(role)}`, aspect, isWrapped, depth + 1);
    }
  };

  visit(outermost, '', 'unknown', true, 0);
  return fields;
}

function isData({ className }: HeapRecord): boolean {
  return className === 'fPDCO';
}

/** A ring's items or a button's texts. */
function isText(part: HeapRecord): boolean {
  const role = part.integer('partID');
  return role === PART.ringText || role === PART.buttonText;
}

function flagsOf(record: HeapRecord, isOwn: boolean): { aspect: Aspect; value: string } {
  const flags = record.integer('objFlags') & ~STALE;
  // A data object's flags repeat the connector pane, or are the compiler's.
  if (isData(record)) return { aspect: 'ignored', value: '' };
  if (!isOwn) return { aspect: 'look', value: String(flags & ~INDICATOR) };
  const ofLook = record.className === 'stdClust' ? ARRANGEMENT : 0;
  return { aspect: 'unknown', value: String(flags & ~(INDICATOR | HIDDEN | ofLook)) };
}
