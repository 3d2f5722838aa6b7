import { unsupported } from '../../../binary/format-error';
import type { DrawingInfo, Drawings } from '../../contract/format';
import { isMemberFile } from '../library/members';
import { bestIcon } from '../payloads/icon';
import { type Absence, type HeapSide, viFileOf } from '../vi/vi-file';
import { drawDiagram } from './diagram/draw-diagram';
import { DrawingContext } from './drawing-context';
import { drawPanel } from './panel/draw-panel';

const TITLES: Readonly<Record<HeapSide, string>> = { diagram: 'Diagram', panel: 'Panel' };

export const labviewDrawings: Drawings = {
  list(contents) {
    const vi = viFileOf(contents);
    if (vi.absenceOf('panel') === 'missing') return [];
    const sides: HeapSide[] = ['diagram', 'panel'];
    return sides.map((id): DrawingInfo => {
      const absence = vi.absenceOf(id);
      return { id, title: TITLES[id], absence: absence && explain(absence, id) };
    });
  },

  draw(contents, id) {
    const context = new DrawingContext(viFileOf(contents));
    if (id === 'diagram') return { ...drawDiagram(context), isSchematic: true };
    if (id === 'panel') return drawPanel(context);
    throw unsupported(`it has no drawing called “${id}”`);
  },

  iconOf(contents, member) {
    if (!member) return bestIcon(contents, 0);
    return isMemberFile(member) ? bestIcon(contents, member.id) : undefined;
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
