/** Searches controls, and the faces of constants. It goes through the heap as `ControlReader` does, but places nothing. */
import { looseTextsWith } from '../../../text/search/loose-text';
import { underlying } from '../data/data-type';
import type { Value } from '../data/value';
import type { ClassName } from '../heap/class-names';
import type { FieldName } from '../heap/field-names';
import type { HeapRecord } from '../heap/heap-record';
import { HIDDEN } from '../vi/flags';
import { PART } from '../vi/panel/control';
import { nameOf } from '../vi/panel/read-control';
import { windowOf } from '../vi/panel/read-panel';
import { itemsOf } from '../vi/values/shown-text';
import { displayOfPart } from '../vi/values/string-display';
import { typedValue } from '../vi/values/typed-value';
import type { FlatValue, HeapSide } from '../vi/vi-file';
import { Visits } from '../vi/visits';
import { cluesOf } from './clues';
import { faceFilter } from './face-filter';
import type { Findings, Spot } from './findings';
import { isPassword, valueTexts } from './value-texts';

/** What encloses an object. */
interface Surroundings {
  readonly uid: number | undefined;
  /** Whether what lies here is drawn as an object of its own. */
  readonly drawsObjects: boolean;
  /** Then no face is passed over, since any may show a part of the value, or hide it as a password. */
  readonly valueMayMatch?: boolean;
}

const LABEL_ROLES: Readonly<Record<number, string>> = {
  [PART.caption]: 'caption',
  [PART.unit]: 'unit',
  [PART.scaleName]: 'scale name',
};

/** Lists of objects, with the field that holds the text of each. */
const NAMED_LISTS: Readonly<Partial<Record<FieldName, readonly [FieldName, role: string]>>> = {
  GraphMPlot: ['plotName', 'plot name'],
  GraphMPlot2013: ['plotName', 'plot name'],
  GraphPlotLegendData: ['name', 'plot name'],
  GraphScalePalette: ['name', 'scale name'],
  GraphCursors: ['name', 'cursor name'],
  GraphCursors2014: ['name', 'cursor name'],
  GraphAnnotations: ['name', 'annotation'],
  GraphAnnotations2014: ['name', 'annotation'],
};
const STRING_LISTS: Readonly<Partial<Record<FieldName, string>>> = {
  columnHeaders: 'header',
  rowHeaders: 'header',
  comboBoxValues: 'item',
};
const FACES_WITHOUT_ITEMS: readonly (ClassName | undefined)[] = [
  'stdNum',
  'stdBool',
  'stdString',
  'stdPath',
  'bDFixed',
];
const BROWSE_TEXTS = ['pattern', 'matchPattern', 'patternLabel', 'buttonLabel'] as const;
const CONSTANT_KINDS = {
  string: 'string',
  path: 'path',
  item: 'enum or ring',
  number: 'numeric',
  class: 'class',
};

export class ControlSearch {
  private readonly visits = new Visits();
  private readonly searched = new Set<HeapRecord>();
  private readonly wantsNumbers: boolean;
  private readonly mayBeOn: (face: HeapRecord) => boolean;
  private passwordFaces = 0;

  constructor(
    private readonly findings: Findings,
    private readonly side: HeapSide,
  ) {
    this.wantsNumbers = cluesOf(findings.query).hasDigits;
    this.mayBeOn = faceFilter(findings.vi, side, findings.query);
  }

  panel(): void {
    const window = windowOf(this.findings.vi);
    this.panes(window.object('paneHierarchy'), { uid: undefined, drawsObjects: true });
    for (const dataObject of window.objectsIn('ddoList'))
      if (!this.searched.has(dataObject)) this.withValue(dataObject, { uid: undefined, drawsObjects: false });
  }

  /** A control that has a terminal, or a constant. */
  withValue(dataObject: HeapRecord, outer: Surroundings): void {
    const { findings } = this;
    const { vi } = findings;
    const face = dataObject.object('ddo');
    if (!face) return;
    this.searched.add(dataObject);
    const stored = vi.valueOf(dataObject);
    const flat = stored && this.mayMatch(stored, face) ? stored : undefined;
    const value = typedValue(flat, vi);
    const { passwordFaces } = this;
    const spot = this.control(face, dataObject.uid, { ...outer, valueMayMatch: flat !== undefined }, value);
    if (flat && !isWhole(value) && this.passwordFaces === passwordFaces) this.unreadValue(spot, flat);
  }

  /** Numbers and items are not in a value's bytes as text. On the panel, the items are found in the face instead. */
  private mayMatch({ bytes }: FlatValue, face: HeapRecord): boolean {
    const showsItems = this.side === 'diagram' && !FACES_WITHOUT_ITEMS.includes(face.className);
    if (this.wantsNumbers || (showsItems && this.mayBeOn(face))) return true;
    return bytes !== undefined && cluesOf(this.findings.query).mayBeIn(bytes);
  }

  private control(face: HeapRecord, ownUid: number, outer: Surroundings, value?: Value): Spot {
    const { findings, side } = this;
    const isDrawn = outer.drawsObjects && !face.hasFlag(HIDDEN);
    const uid = isDrawn ? ownUid : outer.uid;
    const spot: Spot = { side, owner: face, uid, nameOfOwner: () => nameOf(face, findings.vi) };
    const { valueMayMatch } = outer;
    if (valueMayMatch || value || this.mayBeOn(face))
      this.face(face, spot, { uid, drawsObjects: isDrawn, valueMayMatch }, value);
    return spot;
  }

  /** A type definition's wrapper and what it wraps are one control, with the wrapper's name. */
  private face(face: HeapRecord, spot: Spot, inside: Surroundings, value: Value | undefined): void {
    this.visits.within(face, () => {
      let wrapped: HeapRecord | undefined;
      for (const part of face.objectsIn('partsList')) {
        const role = part.integer('partID');
        if (role === PART.typedefControl) wrapped = part;
        else if (role !== PART.name) this.part(part, role, face, spot);
        else if (face === spot.owner)
          this.findings.tellLabel({ ...spot, nameOfOwner: undefined }, 'label', part);
      }
      this.findings.tellNotes(spot, face);
      if (wrapped) {
        const drawsObjects = inside.drawsObjects && !wrapped.hasFlag(HIDDEN);
        this.face(wrapped, spot, { ...inside, drawsObjects }, value);
        return;
      }
      this.lists(face, spot);
      const panes = face.object('paneHierarchy');
      const hasMembers = panes && value?.kind === 'cluster';
      const values = hasMembers
        ? new Map(face.objectsIn('ddoList').map((member, index) => [member, value.members[index]]))
        : undefined;
      this.panes(panes, inside, values);
      for (const page of face.objectsIn('pageList')) this.items(page, inside);
      const cell = face.className === 'indArr' ? face.object('ddo') : undefined;
      if (cell)
        this.control(cell, cell.uid, { ...inside, drawsObjects: false }, this.newElementOf(face, cell));
      if (!hasMembers) this.value(value, face, spot);
    });
  }

  /** What an array shows beyond its end. */
  private newElementOf(array: HeapRecord, cell: HeapRecord): Value | undefined {
    const { vi } = this.findings;
    const [type, bytes] = [vi.typeOf(cell), array.bytes('DefaultData')];
    return type && bytes?.some(Boolean) ? typedValue({ type, bytes }, vi) : undefined;
  }

  private part(part: HeapRecord, role: number, face: HeapRecord, spot: Spot): void {
    const { findings } = this;
    const { vi } = findings;
    if (part.className === 'annex') findings.tellNotes(spot, part);
    else if (LABEL_ROLES[role]) findings.tellLabel(spot, LABEL_ROLES[role], part);
    else if (role === PART.text && displayOfPart(part, vi) === 'password') this.passwordFaces++;
    // A constant shows one item, and its others are those of some control.
    else if (this.side === 'diagram') return;
    else if (role === PART.buttonText)
      for (const text of itemsOf(part, vi)) findings.tell(spot, 'button text', text);
    else if (role === PART.ringText) {
      const type = vi.typeOf(face);
      for (const text of (type && underlying(type).items) ?? itemsOf(part, vi))
        findings.tell(spot, 'item', text);
    } else if (part.className === 'scale') {
      for (const inner of part.objectsIn('partsList')) {
        const innerRole = inner.integer('partID');
        if (innerRole === PART.scaleName || innerRole === PART.name)
          findings.tellLabel(spot, 'scale name', inner);
        else for (const text of itemsOf(inner, vi)) findings.tell(spot, 'item', text);
      }
    }
  }

  private lists(face: HeapRecord, spot: Spot): void {
    const { findings } = this;
    for (const field of face.children) {
      const { name } = field;
      if (!name || field.children.length === 0) continue;
      const [named, role] = [NAMED_LISTS[name], STRING_LISTS[name]];
      if (named)
        for (const each of face.objectsIn(name)) findings.tellBytes(spot, named[1], each.bytes(named[0]));
      else if (role) for (const { content } of field.children) findings.tellBytes(spot, role, content);
      else if (name === 'baseListboxItemStrings')
        for (const { content } of field.field('multiDimArrayElems')?.children ?? [])
          findings.tellBytes(spot, 'item', content);
      else if (name === 'browseOptions')
        for (const text of BROWSE_TEXTS) findings.tellBytes(spot, 'browse option', field.bytes(text));
      else if (name === 'tabControlPageInfoArray') this.pageNames(face, spot);
    }
  }

  private pageNames(tabs: HeapRecord, spot: Spot): void {
    const frameCount = spot.uid === tabs.parent?.uid ? tabs.objectsIn('pageList').length : 0;
    for (const [index, page] of tabs.objectsIn('tabControlPageInfoArray').entries()) {
      const frame = index < frameCount ? index : undefined;
      this.findings.tellBytes({ ...spot, frame }, 'page', page.bytes('caption'));
    }
  }

  private panes(
    record: HeapRecord | undefined,
    outer: Surroundings,
    values?: ReadonlyMap<HeapRecord, Value | undefined>,
  ): void {
    if (!record) return;
    this.visits.within(record, () => {
      if (record.className !== 'splitter') this.items(record, outer, values);
      else
        for (const half of ['topOrLeft', 'botOrRight'] as const)
          this.panes(record.object(half), outer, values);
    });
  }

  private items(
    owner: HeapRecord,
    outer: Surroundings,
    values?: ReadonlyMap<HeapRecord, Value | undefined>,
  ): void {
    for (const record of owner.objectsIn('zPlaneList').reverse()) {
      if (record.className === 'grouper') this.visits.within(record, () => this.items(record, outer, values));
      else if (record.className === 'fPDCO') this.withValue(record, outer);
      else if (record.className === 'label') {
        const uid = outer.drawsObjects && !record.hasFlag(HIDDEN) ? record.uid : outer.uid;
        this.findings.tellLabel({ side: this.side, owner: record, uid }, 'comment', record);
      } else if (record.field('partsList')) this.control(record, record.uid, outer, values?.get(record));
    }
  }

  private value(value: Value | undefined, face: HeapRecord, spot: Spot): void {
    const { findings, side } = this;
    const { vi, query } = findings;
    for (const { kind, forms, face: shownBy } of valueTexts(value, face, vi, this.wantsNumbers)) {
      if (!forms.some((form) => query.isIn(form)) || isPassword(shownBy, vi)) continue;
      if (side === 'panel') findings.tell(spot, 'default value', ...forms);
      else findings.tell({ ...spot, nameOfOwner: undefined }, `${CONSTANT_KINDS[kind]} constant`, ...forms);
    }
  }

  /** The end of a long array, or a class's private data. */
  private unreadValue(spot: Spot, { bytes }: FlatValue): void {
    const { findings } = this;
    const role = this.side === 'panel' ? 'default value' : 'constant';
    if (!bytes) return;
    for (const { text } of looseTextsWith(findings.query, bytes, findings.vi.contents.codePage))
      findings.tellIfNew(spot, role, text);
  }
}

function isWhole(value: Value | undefined): boolean {
  if (value?.kind === 'array') return value.elements.length === value.count && value.elements.every(isWhole);
  if (value?.kind === 'cluster') return value.members.length === value.count && value.members.every(isWhole);
  if (value?.kind === 'variant') return isWhole(value.held);
  return value !== undefined && value.kind !== 'object';
}
