/** The kind of a control: as a picture of 21 by 17 pixels for its terminal's icon, and as a word for a reference to it. */
import type { ClassName } from '../../heap/class-names';
import type { HeapRecord } from '../../heap/heap-record';
import { PART } from '../../vi/panel/control';
import { WHITE } from '../colours';
import { small } from '../glyphs/lettering';
import { bold, disc, GREY, INK, line, type Mark, solid, tile } from '../glyphs/pen';

type Picture = (x: number, y: number, isIndicator: boolean) => Mark[];

const [EDGE, LIT, FILLED] = ['#777777', '#33cc33', '#3366dd'];

function field(text: string): Picture {
  return (x, y) => [tile(x, y, 19, 11, EDGE), small(text, x, y)];
}

function sketch(data: string, colour = INK, fill = WHITE): Picture {
  return (x, y) => [tile(x, y, 19, 17, EDGE, fill), line(`M${x} ${y}${data}`, colour)];
}

const ring: Picture = (x, y) => [
  tile(x, y, 19, 11, EDGE),
  line(`M${x - 6} ${y}h6`),
  solid(`M${x + 3} ${y - 1}h4l-2 2z`),
];
const list = sketch('m-6-5h12m-12 3h9m-9 3h11m-11 3h8');

const KINDS: Readonly<Partial<Record<ClassName, [word: string, picture: Picture]>>> = {
  stdNum: ['Digital', field('1.23')],
  stdString: ['String', field('ABC')],
  stdPath: ['Path', field('/A/B')],
  stdTag: ['Name', field('I/O')],
  absTime: ['Time Stamp', field('1:23')],
  udClassDDO: ['Object', sketch('m-5-3l5-3l5 3v6l-5 3l-5-3zl5 3l5-3m-5 3v6')],
  stdRing: ['Ring', ring],
  stdComboBox: ['ComboBox', ring],
  stdBool: [
    'Boolean',
    (x, y, isIndicator) =>
      isIndicator
        ? [disc(x, y, 6, EDGE, LIT)]
        : [tile(x, y, 19, 11, EDGE, GREY), tile(x - 4, y, 9, 9, EDGE), disc(x + 5, y, 1.5, LIT, LIT)],
  ],
  stdSlide: [
    'Slide',
    (x, y) => [
      tile(x + 2, y, 5, 19, EDGE),
      tile(x + 2, y + 5, 5, 9, FILLED, FILLED),
      line(`M${x - 6} ${y - 8}h3m-3 8h3m-3 8h3`),
    ],
  ],
  stdKnob: ['Knob', (x, y) => [disc(x, y, 8, EDGE), bold(`M${x} ${y}l4-5`)]],
  stdColorNum: ['ColorBox', (x, y) => [tile(x, y, 15, 15, EDGE, FILLED)]],
  stdGraph: ['Graph', sketch('m-8 3l4-8l4 10l4-7l4 3', LIT, INK)],
  stdPict: ['Picture', sketch('m-7 5l5-8l4 5l2-2l3 5z', FILLED)],
  indArr: ['Array', sketch('m-3-8v16m6 0v-16m-12 8h18', EDGE)],
  stdClust: ['Cluster', sketch('m-6-5h5v4h-5zm8 0h4v4h-4zm-8 7h12v3h-12z')],
  radioClust: ['Radio Buttons', list],
  listbox: ['Listbox', list],
  treeControl: ['TreeControl', sketch('m-6-5h9m-7 0v9h9m-9-4h9')],
  tableControl: ['Table', sketch('m-3-8v16m6 0v-16m-12 5h18m-18 6h18', EDGE)],
  tabControl: ['TabControl', sketch('m-9-3h18m-12 0v-5m6 0v5', EDGE)],
  stdSubPanel: ['SubPanel', sketch('m-6-5h12v10h-12z', EDGE)],
  stdRefNum: ['Refnum', sketch('m-4-5h5l3 3v7h-8z')],
  stdLvVariant: ['Variant', sketch('m-5 0l5-5l5 5l-5 5z')],
};

export function controlPicture(
  face: HeapRecord | undefined,
  isIndicator: boolean,
  x: number,
  y: number,
): Mark {
  return (kindOf(face)?.[1] ?? sketch(''))(x, y, isIndicator).flat();
}

export function controlWord(face: HeapRecord): string {
  return kindOf(face)?.[0] ?? 'Control';
}

function kindOf(face: HeapRecord | undefined): [string, Picture] | undefined {
  const wrapped = face?.objectsIn('partsList').find((part) => part.integer('partID') === PART.typedefControl);
  return KINDS[(wrapped ?? face)?.className ?? 'unknown'];
}
