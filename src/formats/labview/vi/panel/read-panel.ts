import { damaged } from '../../../../binary/format-error';
import { ORIGIN } from '../../../../media/geometry';
import { memoize } from '../../../shared/memo';
import type { HeapRecord } from '../../heap/heap-record';
import { INDICATOR } from '../flags';
import type { FlatValue, ViFile } from '../vi-file';
import type { Control, Pane } from './control';
import { ControlReader, nameOf, UNPLACED } from './read-control';

/** A control that has a terminal, wherever it lies on the panel. */
export interface PanelControl {
  /** That of its data object, which its terminal and the connector pane name. */
  readonly uid: number;
  readonly dataObject: HeapRecord;
  readonly name: string;
  readonly isIndicator: boolean;
  readonly defaultValue: FlatValue | undefined;
}

/** In the order of the file, by which a local variable names its control. */
export const panelControlsOf = memoize((vi: ViFile): PanelControl[] =>
  windowOf(vi)
    .objectsIn('ddoList')
    .map((dataObject) => ({
      uid: dataObject.uid,
      dataObject,
      name: nameOf(dataObject.object('ddo'), vi),
      isIndicator: dataObject.hasFlag(INDICATOR),
      defaultValue: vi.valueOf(dataObject),
    })),
);

/** The window's panes, with the first one's corner at the origin. */
export const panesOf = memoize((vi: ViFile): Pane[] => {
  const hierarchy = windowOf(vi).object('paneHierarchy');
  const { x, y } = hierarchy?.box() ?? ORIGIN;
  return new ControlReader(vi, false).panes(hierarchy, { origin: { x: -x, y: -y }, corners: ORIGIN }, true);
});

/** A control as it looks, without its place in the window. */
export function faceOutsidePanes(dataObject: HeapRecord, vi: ViFile): Control | undefined {
  const record = dataObject.object('ddo');
  return record && new ControlReader(vi, false).control(record, UNPLACED, dataObject);
}

export function windowOf(vi: ViFile): HeapRecord {
  const window = vi.heap('panel').root.object('root');
  if (!window) throw damaged('the panel’s heap holds no panel');
  return window;
}
