/** Networks, instruments and other programs: the name of the protocol, over a link and what is done with it. */
import { box, type Glyph, type Palette } from '../bodies';
import { small, word } from '../lettering';
import {
  abc,
  BLUE,
  bolt,
  cells,
  create,
  down,
  glasses,
  hourglass,
  minus,
  onward,
  padlock,
  pencil,
  remove,
  TEAL,
  tick,
  turn,
} from '../marks';
import { GOLD, INK, line, type Mark, RED, tile } from '../pen';

const link = (protocol: string, action: Mark): Glyph =>
  box(word(protocol, 15, 6, TEAL), tile(8, 19, 11, 9), line('M8 23v4m-5 0h10'), action);
const open = (protocol: string): Glyph => link(protocol, create(22, 21));
const close = (protocol: string): Glyph => link(protocol, remove(22, 21));
const read = (protocol: string): Glyph => link(protocol, glasses(22, 21));
const write = (protocol: string): Glyph => link(protocol, pencil(22, 21));
const visaEvent = (action: Mark): Glyph => box(word('VISA', 15, 6, TEAL), bolt(9, 19), action);

export const INSTRUMENTS: Palette = {
  'TCP Open Connection': () => open('TCP'),
  'TCP Close Connection': () => close('TCP'),
  'TCP Read': () => read('TCP'),
  'TCP Write': () => write('TCP'),
  'TCP Create Listener': () => link('TCP', line('M18 19q1.5 2 0 4m3-6q3 4 0 8m3-10q4 6 0 12')),
  'TCP Wait On Listener': () => link('TCP', hourglass(22, 21)),
  'IP To String': () => box(word('IP', 8, 8, BLUE), turn(21, 10), abc(18, 24)),
  'String To IP': () => box(abc(12, 8), onward(9, 21), word('IP', 23, 23, BLUE)),
  'New TLS Configuration': () => open('TLS'),
  'Start TLS': () => link('TLS', padlock(22, 21)),
  'Accept TLS': () => link('TLS', tick(22, 21)),
  'DataSocket Open': () => open('DS'),
  'DataSocket Close': () => close('DS'),
  'DataSocket Read': () => read('DS'),
  'GPIB Read': () => read('GPIB'),
  'GPIB Write': () => write('GPIB'),
  'VISA Open': () => open('VISA'),
  'VISA Close': () => close('VISA'),
  'VISA Read': () => read('VISA'),
  'VISA Write': () => write('VISA'),
  'VISA Clear': () => link('VISA', small('CLR', 22, 21)),
  'VISA Flush I/O Buffer': () => link('VISA', [...cells(22, 16, 3), ...down(22, 24)]),
  'VISA Lock': () => link('VISA', padlock(22, 21)),
  'VISA Unlock': () => link('VISA', [...line('M24 21v-4q2-3 4 0'), ...tile(22, 23, 9, 5, INK, GOLD)]),
  'VISA Assert Trigger': () => link('VISA', line('M17 26h4V16h3v10h4')),
  'VISA Enable Event': () => visaEvent(tick(22, 21)),
  'VISA Disable Event': () => visaEvent(minus(22, 21, RED)),
  'VISA Discard Events': () => visaEvent(remove(22, 21)),
  'VISA Wait on Event': () => visaEvent(hourglass(22, 21)),
  'VISA USB Control In': () => read('USB'),
  'VISA USB Control Out': () => write('USB'),
  'Open Python Session': () => open('PY'),
  'Close Python Session': () => close('PY'),
};
