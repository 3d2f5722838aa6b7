import { unlessFaulty, unsupported } from '../../../binary/format-error';
import type { DrawingInfo, Drawings } from '../../contract/format';
import { findResource } from '../../shared/resources-by-type';
import { isLibrary, isMemberFile } from '../library/members';
import { bestIcon } from '../payloads/icon';
import { type Kind, parseSaveRecord } from '../payloads/save-record';
import { connectorPaneOf } from '../vi/connector-pane';
import { type Absence, type HeapSide, viFileOf } from '../vi/vi-file';
import { drawConnector } from './connector/draw-connector';
import { withClearMargin } from './decorations/icon-margin';
import { drawDiagram } from './diagram/draw-diagram';
import { DrawingContext } from './drawing-context';
import { drawPanel } from './panel/draw-panel';

const TITLES: Readonly<Record<HeapSide, string>> = { diagram: 'Diagram', panel: 'Panel' };
/** Their files hold a diagram too, which is empty and which LabVIEW never shows. */
const PANEL_KINDS: readonly Kind[] = ['control', 'typedef', 'strictTypedef', 'global'];

export const labviewDrawings: Drawings = {
  list(contents) {
    const vi = viFileOf(contents);
    const record = findResource(contents, 'LVSR');
    if (isLibrary(contents) || (!record && vi.absenceOf('panel') === 'missing')) return [];
    const kind = record && unlessFaulty(() => parseSaveRecord(record.stored).kind);
    const hasOnlyPanel = kind !== undefined && PANEL_KINDS.includes(kind);
    const sides: HeapSide[] = hasOnlyPanel ? ['panel'] : ['diagram', 'panel'];
    const views = sides.map((id): DrawingInfo => {
      const absence = vi.absenceOf(id);
      return { id, title: TITLES[id], absence: absence && explain(absence, id) };
    });
    const hasPane = !hasOnlyPanel && unlessFaulty(() => connectorPaneOf(contents));
    return hasPane ? [...views, { id: 'connector', title: 'Connector', isSmall: true }] : views;
  },

  draw(contents, id) {
    const context = new DrawingContext(viFileOf(contents));
    if (id === 'diagram') return { ...drawDiagram(context), isSchematic: true };
    if (id === 'panel') return drawPanel(context);
    if (id === 'connector') return { ...drawConnector(context), isSchematic: true };
    throw unsupported(`it has no drawing called “${id}”`);
  },

  iconOf(contents, member) {
    if (member && !isMemberFile(member)) return undefined;
    const icon = bestIcon(contents, member ? member.id : 0);
    return icon && withClearMargin(icon);
  },
};

function explain(absence: Absence, side: HeapSide): string {
  switch (absence) {
    case 'password':
      return 'The VI has a password, so its diagram is not shown.';
    case 'tooOld':
      return `The file is from before LabVIEW 8.0, whose ${side} cannot be read.`;
    case 'missing':
      return `The file was saved without its ${side}.`;
  }
}
