/** Files, folders and paths. */
import { WHITE } from '../../colours';
import { body, box, type Glyph, type Palette, sized, triangle } from '../bodies';
import { small } from '../lettering';
import {
  about,
  BLUE,
  cells,
  create,
  down,
  folder,
  glasses,
  left,
  minus,
  ORANGE,
  padlock,
  page,
  pane,
  pathSign,
  pencil,
  PINK,
  plus,
  remove,
  right,
  tag,
  TEAL,
  text,
} from '../marks';
import { INK, line, type Mark, RED, tile } from '../pen';

const file = (...marks: Mark[]): Glyph => box(page(10, 16), ...marks);
const lines = (): Mark => line('M7 15h6m-6 3h6m-6 3h4', PINK);
const bits = (): Mark => small('01', 10, 18, BLUE);
const tdms = (action: Mark): Glyph =>
  box(small('TDMS', 15, 5), page(10, 19), line('M6 22q2-8 4-2q2 5 4-3', ORANGE), action);
/** A path from its root, as steps that go down to the right. */
const steps = (): Mark => [
  ...line('M6 8v6h4m2 2v6h2', TEAL),
  ...tile(7, 6, 9, 5, TEAL),
  ...tile(13, 14, 9, 5, TEAL),
];

export const FILES: Palette = {
  'Build Path': () => box(steps(), text(20, 22, 11, true), plus(24, 9)),
  'Strip Path': () => box(steps(), text(23, 26, 11, true), minus(24, 9)),
  'Path Type': () => triangle(pathSign(6, 10), small('?', 13, 10)),
  "Current VI's Path": () => sized(18, 18)(small('VI', 8, 4), pathSign(8, 12)),
  'VI Library': () =>
    body(23, 16, 'M0 0h5l1 1H22V15H0z')(small('VI', 11, 5, TEAL), small('LIB', 11, 11, TEAL)),
  'Default Directory': () => body(17, 16, 'M0 0h6l2 2H16V15H0z')(pathSign(8, 9)),
  'Temporary Directory': () => body(23, 18, 'M0 0h8l2 2H22V17H0z')(small('TEMP', 11, 10, TEAL)),
  'Open/Create/Replace File': () => file(create(24, 10), right(24, 21)),
  'Close File': () => file(remove(24, 16)),
  'Read from Text File': () => file(lines(), glasses(24, 16)),
  'Write to Text File': () => file(lines(), pencil(24, 16)),
  'Read from Binary File': () => file(bits(), glasses(24, 16)),
  'Write to Binary File': () => file(bits(), pencil(24, 16)),
  'Get File Size': () => file(line('M22 8h4m-4 16h4M24 8v16', BLUE)),
  'Set File Position': () => file(lines(), left(22, 18, BLUE), line('M26 12v12', BLUE)),
  'File/Directory Info': () => file(about(24, 16)),
  'Get Permissions': () => file(padlock(24, 23), glasses(24, 10)),
  'Set Permissions': () => file(padlock(24, 23), pencil(24, 10)),
  Copy: () => box(page(11, 12), page(20, 19), plus(20, 21)),
  Move: () => file(right(24, 16), line('M16 16h6')),
  Delete: () =>
    box(line('M9 10h14l-2 17H11z', INK, WHITE), line('M7 10h18M13 10V6h6v4'), line('M14 14v9m4-9v9', RED)),
  'Create Folder': () => box(folder(12, 20), create(24, 8)),
  'List Folder': () => box(folder(10, 9), line('M8 15v11h5m-5-6h5'), text(21, 20, 13), text(21, 26, 13)),
  'File Dialog': () => box(pane(15, 15, 25, 23), folder(15, 17)),
  'TDMS Open': () => tdms(create(24, 19)),
  'TDMS Close': () => tdms(remove(24, 19)),
  'TDMS Read': () => tdms(glasses(24, 19)),
  'TDMS Write': () => tdms(pencil(24, 19)),
  'TDMS Flush': () => tdms(down(24, 19)),
  'TDMS List Contents': () => tdms(line('M21 15h7m-7 4h7m-7 4h7', PINK)),
  'TDMS Defragment': () => tdms(cells(24, 19, 2, 2)),
  'TDMS Set Properties': () => tdms([...tag(22, 25), ...pencil(24, 15)]),
  'TDMS Get Properties': () => tdms([...tag(22, 25), ...glasses(24, 15)]),
};
