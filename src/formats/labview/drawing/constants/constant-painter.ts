/** Draws a constant's face part by part, in the colour of its type, and the faces inside it. */
import { inset } from '../../../../media/geometry';
import type { Colour, SceneItem } from '../../../../previews/scene/scene';
import { layer, rectangle } from '../../../../previews/scene/shapes';
import type { Value } from '../../data/value';
import { layoutOf } from '../../data/value-layout';
import { type Control, PART, type Part, partOf } from '../../vi/panel/control';
import { elementAt, firstIndexesOf, membersOf } from '../../vi/values/members';
import { formatOf, numberText, shownText, shownUnit } from '../../vi/values/shown-text';
import { defaultValue } from '../../vi/values/typed-value';
import { heapColour, WHITE } from '../colours';
import { drawDecoration } from '../decorations/draw-decoration';
import type { DrawingContext } from '../drawing-context';
import { drawLabel } from '../text/draw-label';
import { drawText } from '../text/draw-text';
import { colourOfType } from '../type-colours';
import { type Cell, cellsOf } from './array-cells';
import { drawIndexDisplay, drawMark, PALE_YELLOW } from './marks';
import { drawSymbolic, isSymbolic } from './symbolic-constants';

/** For one constant. Arrays in clusters in arrays multiply. */
const MOST_FACES = 2000;
const EMPTY_CELL_OPACITY = 0.35;
/** LabVIEW leaves a gap for each, as for the zeros in UTF-16. */
const UNPRINTABLE = /(?![\t\n\r])\p{Cc}/gu;

export class ConstantPainter {
  /** All that it has written, for a search. */
  readonly texts: string[] = [];
  private facesLeft = MOST_FACES;

  constructor(private readonly context: DrawingContext) {}

  control(control: Control, value: Value | undefined): SceneItem[] {
    if (control.isHidden || this.facesLeft-- <= 0) return [];
    this.context.spend(control.parts.length);
    const type = value?.type ?? control.type;
    const frame = partOf(control, PART.frame);
    const colour = type ? colourOfType(type) : (heapColour(frame?.record, 'fgColor') ?? WHITE);
    const parts = control.parts.filter(({ isHidden }) => !isHidden);
    const names = parts.filter(({ role }) => role === PART.name || role === PART.caption);
    for (const { record } of names) this.texts.push(this.context.vi.textOf(record));
    const labels = names.flatMap((name) => drawLabel(name, this.context));
    if (isSymbolic(control)) return [...drawSymbolic(control, value, colour, this.context), ...labels];
    const corners = parts.filter(({ role }) => role === PART.typedefCorner);
    const others = parts.filter((part) => !names.includes(part) && !corners.includes(part));
    const drawn = (part: Part): SceneItem[] => this.part(part, control, value, colour);
    return [
      ...others.flatMap(drawn),
      ...this.members(control, value),
      ...this.cells(control, value),
      ...corners.flatMap(drawn),
      ...labels,
    ];
  }

  private part(part: Part, control: Control, value: Value | undefined, colour: Colour): SceneItem[] {
    const { vi } = this.context;
    const { role, record } = part;
    if (role === PART.arrayIndex) return this.index(part, control, colour);
    if (part.control) return this.control(part.control, value);
    switch (role) {
      case PART.frame:
        return drawFrame(part, control, colour);
      case PART.number: {
        // A ring can show its number beside its item.
        const isRing = control.record.className === 'stdRing';
        return this.text(
          part,
          isRing ? numberText(value, formatOf(record, vi)) : shownText(control, value, vi),
        );
      }
      case PART.text:
      case PART.ringText:
        return this.text(part, shownText(control, value, vi), role === PART.text);
      case PART.unit:
        return this.text(part, shownUnit(control, value, vi));
      default:
        return record.className === 'label'
          ? this.text(part, vi.textOf(record))
          : drawMark(part, control, value, colour, this.context);
    }
  }

  private text(part: Part, text: string, isString = false): SceneItem[] {
    this.texts.push(text);
    return drawText(part, text.replace(UNPRINTABLE, ' '), this.context, { wraps: isString, fills: isString });
  }

  private index(part: Part, array: Control, colour: Colour): SceneItem[] {
    const displays = array.parts.filter(({ role }) => role === PART.arrayIndex);
    const dimension = displays.filter(({ box }) => box.y < part.box.y).length;
    const index = firstIndexesOf(array, displays.length)[dimension] ?? 0;
    return part.control ? drawIndexDisplay(part.control, index, colour, this.context) : [];
  }

  private members(cluster: Control, value: Value | undefined): SceneItem[] {
    if (cluster.panes.length === 0) return [];
    const members = value?.kind === 'cluster' ? value.members : [];
    const values = new Map(membersOf(cluster).map((member, index) => [member, members[index]]));
    return cluster.panes.map(({ box, items }) => {
      const drawn = items.flatMap((item) => {
        if (item.kind === 'control') return this.control(item, values.get(item));
        return item.kind === 'label' ? drawLabel(item, this.context) : drawDecoration(item, this.context);
      });
      return layer(drawn, { clip: box });
    });
  }

  private cells(array: Control, value: Value | undefined): SceneItem[] {
    const { element } = array;
    if (!element) return [];
    const type = (value && layoutOf(value.type).members[0]) ?? element.type;
    const blank = type && defaultValue(type);
    const cells = this.whileFacesLast(cellsOf(array, element, value));
    const items = this.context.drawCells(cells, ({ offset, indexes }) => {
      const held = elementAt(value, indexes);
      const opacity = held === 'beyond' ? EMPTY_CELL_OPACITY : undefined;
      return [layer(this.control(element, held === 'beyond' ? blank : held), { offset, opacity })];
    });
    return [layer(items, { clip: partOf(array, PART.content)?.box ?? array.box })];
  }

  private *whileFacesLast(cells: Iterable<Cell>): Generator<Cell> {
    for (const cell of cells) {
      if (this.facesLeft-- <= 0) return;
      yield cell;
    }
  }
}

function drawFrame({ box }: Part, { record }: Control, stroke: Colour): SceneItem[] {
  const { className } = record;
  if (className === 'stdLvVariant') return [rectangle(box, { fill: WHITE, stroke })];
  // The classes of sets and maps have no known name.
  if (className === 'stdClust' || className === 'indArr' || className === 'unknown')
    return [rectangle(box, { fill: WHITE, stroke }), rectangle(inset(box, 2), { stroke })];
  const frame = rectangle(box, {
    fill: className === 'stdRefNum' ? PALE_YELLOW : WHITE,
    stroke,
    strokeWidth: 2,
  });
  return className === 'stdString' ? [frame, rectangle({ ...box, width: 4 }, { fill: stroke })] : [frame];
}
