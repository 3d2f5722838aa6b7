/**
 * Bounds count from the nearest enclosing object that has bounds. The members of a pane are scrolled as well: by
 * its `origin`, and by the sum of the stored corners of the pane and of all that encloses it.
 */
import { EMPTY_BOX, moved, ORIGIN, unionOf } from '../../../../media/geometry';
import type { Point } from '../../../../media/media-types';
import type { HeapRecord } from '../../heap/heap-record';
import { placed, readDecoration, readLabel } from '../label';
import type { ViFile } from '../vi-file';
import { Visits } from '../visits';
import { type Control, type Pane, type PanelItem, type Part, PART } from './control';

export interface Place {
  /** Where bounds count from. */
  readonly origin: Point;
  /** The sum of the stored corners so far. */
  readonly corners: Point;
  /** The same for the window's own panes and splitters, by which only free labels and decorations are moved. */
  readonly windowCorners?: Point;
}

/** For a control whose position does not matter. */
export const UNPLACED: Place = { origin: ORIGIN, corners: ORIGIN };

export class ControlReader {
  private readonly visits = new Visits();

  /** In a constant the scrolling is stale, and a cluster's members start at its corner. */
  constructor(
    private readonly vi: ViFile,
    private readonly isConstant: boolean,
  ) {}

  control(record: HeapRecord, outer: Place, dataObject?: HeapRecord): Control {
    const own = placed(record, outer.origin);
    const inner = { origin: own.box, corners: moved(outer.corners, record.box() ?? ORIGIN) };
    const element = record.className === 'indArr' ? record.object('ddo') : undefined;
    return this.visits.within(record, () => ({
      kind: 'control',
      ...own,
      name: nameOf(record, this.vi),
      type: this.vi.typeOf(record) ?? this.vi.typeOf(dataObject),
      storedCorner: inner.corners,
      parts: this.parts(record, inner),
      panes: this.panes(record.object('paneHierarchy'), inner),
      pages: record
        .objectsIn('pageList')
        .map((page) => this.items(page, inner, (loose) => shiftOnPage(loose, page, inner.corners))),
      element: element && this.control(element, inner),
      dataObject,
    }));
  }

  /** The window's own panes add nothing to the corners. */
  panes(record: HeapRecord | undefined, outer: Place, isOfWindow = false): Pane[] {
    if (!record) return [];
    const own = placed(record, outer.origin);
    const windowCorners = isOfWindow ? moved(outer.windowCorners ?? ORIGIN, record.box() ?? ORIGIN) : ORIGIN;
    return this.visits.within(record, () => {
      if (record.className === 'splitter') {
        const halves = [record.object('topOrLeft'), record.object('botOrRight')];
        return halves.flatMap((half) =>
          this.panes(half, { ...outer, origin: own.box, windowCorners }, isOfWindow),
        );
      }
      const corners = isOfWindow ? outer.corners : moved(outer.corners, record.box() ?? ORIGIN);
      const scroll = this.isConstant
        ? scrollToFirstMember(record)
        : moved(corners, record.point('origin') ?? ORIGIN);
      const items = this.items(record, { origin: moved(scroll, own.box), corners }, () => windowCorners);
      return [{ ...own, parts: this.parts(record, { origin: own.box, corners }), items }];
    });
  }

  private parts(owner: HeapRecord, place: Place): Part[] {
    const records = owner.objectsIn('partsList').filter(({ className }) => className !== 'annex');
    return records.reverse().map((record) => ({
      ...placed(record, place.origin),
      role: record.integer('partID'),
      control: record.field('partsList') ? this.control(record, place) : undefined,
    }));
  }

  /** `shiftOf` moves what has no terminal: a free label or a decoration. */
  private items(owner: HeapRecord, place: Place, shiftOf: (loose: HeapRecord) => Point): PanelItem[] {
    return owner
      .objectsIn('zPlaneList')
      .reverse()
      .flatMap((record): PanelItem | PanelItem[] => {
        if (record.className === 'grouper')
          return this.visits.within(record, () => this.items(record, place, shiftOf));
        const looseOrigin = moved(place.origin, shiftOf(record));
        if (record.className === 'label') return readLabel(record, looseOrigin, this.vi);
        const face = record.className === 'fPDCO' ? record.object('ddo') : undefined;
        if (face) return this.control(face, place, record);
        return record.field('partsList') ? this.control(record, place) : readDecoration(record, looseOrigin);
      });
  }
}

export function nameOf(control: HeapRecord | undefined, vi: ViFile): string {
  return vi.textOf(nameLabelOf(control));
}

export function nameLabelOf(control: HeapRecord | undefined): HeapRecord | undefined {
  return control?.objectsIn('partsList').find((part) => part.integer('partID') === PART.name);
}

/** A page's bounds enclose its members, so they tell which of the corners were taken off a label's. */
function shiftOnPage(loose: HeapRecord, page: HeapRecord, corners: Point): Point {
  const [area, box] = [page.box() ?? EMPTY_BOX, loose.box() ?? EMPTY_BOX];
  const fits = (shift: Point): boolean => {
    const { width, height } = unionOf([area, moved(box, shift)])!;
    return width === area.width && height === area.height;
  };
  return [moved(corners, area), area].find(fits) ?? ORIGIN;
}

function scrollToFirstMember(pane: HeapRecord): Point {
  const { x, y } = unionOf(pane.objectsIn('zPlaneList').flatMap((member) => member.box() ?? [])) ?? EMPTY_BOX;
  return { x: -x, y: -y };
}
