import { MAC_PALETTE } from '../../src/media/mac-palette';
import { bigEndian, concat } from '../../test/builders/bytes';
import * as mac from '../../test/builders/mac';
import { FAIR, LANDSCAPE, PALETTE, POINTER, rain, THERMOMETER } from './artwork';
import { channels, chunks, range, render, type Drawing, type Picture } from './drawing';
import { packBits, toIndexes } from './pixel-formats';

const { ITEM } = mac;
const PURGEABLE = 0x20;
/** MacRoman. */
const [DEGREE, ELLIPSIS, APPLE, CHECK] = ['\xA1', '\xC9', '\x14', 0x12];

const SYSTEM_COLOURS = chunks([...MAC_PALETTE], 4).map(([r = 0, g = 0, b = 0]) => (r << 16) | (g << 8) | b);

/** The dark pixels, then the mask. */
function planes({ pixels }: Picture): number[] {
  const brightness = (colour: number): number => channels(colour).reduce((sum, level) => sum + level);
  const dark = pixels.map(({ colour, alpha }) => Number(alpha >= 128 && brightness(colour) < 440));
  return packBits([...dark, ...pixels.map(({ alpha }) => Number(alpha >= 128))], 1);
}

function iconFamily(id: number, name: string, drawing: Drawing): mac.MacResource[] {
  const [large, small] = [render(drawing, 32), render(drawing, 16)];
  return [
    { type: 'ICN#', id, name, data: planes(large) },
    { type: 'icl8', id, name, data: toIndexes(large, SYSTEM_COLOURS) },
    { type: 'ics#', id, name, data: planes(small) },
    { type: 'ics8', id, name, data: toIndexes(small, SYSTEM_COLOURS) },
  ];
}

function menus(): mac.MacResource[] {
  const divider = { text: '-', disabled: true };
  const items: Record<string, mac.MenuItem[]> = {
    [APPLE]: [{ text: `About Weather Station${ELLIPSIS}` }, divider],
    File: [
      { text: `Open Log${ELLIPSIS}`, key: 'O' },
      { text: 'Save Log', key: 'S', disabled: true },
      divider,
      { text: 'Quit', key: 'Q' },
    ],
    Readings: [
      { text: 'Temperature', key: '1', mark: CHECK },
      { text: 'Wind', key: '2' },
      { text: 'Rainfall', key: '3' },
      divider,
      { text: `Settings${ELLIPSIS}` },
    ],
  };
  return [
    { type: 'MBAR', id: 128, data: mac.idList(128, 129, 130) },
    ...Object.entries(items).map(([title, list], index) => ({
      type: 'MENU',
      id: 128 + index,
      name: title === APPLE ? 'Apple' : title,
      data: mac.menu(128 + index, title, list),
    })),
  ];
}

function dialogs(): mac.MacResource[] {
  const settings = mac.itemList(
    [ITEM.button, [290, 124, 60, 20], 'OK'],
    [ITEM.button, [218, 124, 60, 20], 'Cancel'],
    [ITEM.picture, [12, 12, 120, 75], 128],
    [ITEM.text, [146, 14, 56, 16], 'Station:'],
    [ITEM.edit, [206, 12, 144, 20], 'Hilltop'],
    [ITEM.radio, [146, 44, 200, 18], `Celsius (${DEGREE}C)`],
    [ITEM.radio, [146, 64, 200, 18], `Fahrenheit (${DEGREE}F)`],
    [ITEM.checkBox, [146, 92, 200, 18], 'Chime before a storm'],
  );
  const warning = mac.itemList(
    [ITEM.button, [230, 66, 60, 20], 'OK'],
    [ITEM.icon, [16, 12, 32, 32], 128],
    [ITEM.text, [64, 12, 226, 44], 'The pressure is falling fast. Expect a storm within ^0 hours.'],
  );
  return [
    { type: 'DLOG', id: 128, name: 'Settings', data: mac.dialog([60, 60, 362, 156], 128, 'Settings') },
    { type: 'ALRT', id: 129, name: 'Storm warning', data: mac.alert([80, 80, 302, 98], 129) },
    { type: 'DITL', id: 128, name: 'Settings', data: settings },
    { type: 'DITL', id: 129, name: 'Storm warning', data: warning },
  ].map((resource) => ({ ...resource, attributes: PURGEABLE }));
}

/** A triangle wave that dies away. Whole numbers keep it the same on every machine. */
function chime(): number[] {
  const [length, period] = [3000, 16];
  const level = (at: number): number => Math.abs((at % period) - period / 2) - period / 4;
  return range(length).map((at) => 128 + Math.round((24 * level(at) * (length - at)) / length));
}

export function macSamples(): Record<string, Uint8Array> {
  const hilltop = chunks(toIndexes(render(LANDSCAPE, 120, 75, 2), PALETTE), 120);
  const versionText = '2.4, sun, wind and rain from the hilltop';
  const version = { type: 'vers', id: 1, data: mac.version([2, 0x40, 0x80, 0], '2.4', versionText) };
  const application = mac.buildFork([
    ...iconFamily(128, 'Application', FAIR),
    { type: 'ICON', id: 128, name: 'Showers', data: planes(render(rain(), 32)).slice(0, 128) },
    { type: 'CURS', id: 128, name: 'Pointer', data: concat(planes(render(POINTER, 16)), [0, 0, 0, 0]) },
    {
      type: 'PICT',
      id: 128,
      name: 'Hilltop',
      data: mac.picture(120, 75, mac.packedPixels(hilltop, PALETTE)),
    },
    ...menus(),
    ...dialogs(),
    { type: 'STR#', id: 128, name: 'Forecasts', data: mac.stringList('Sunny', 'Fair', 'Showers', 'Storm') },
    { type: 'snd ', id: 9000, name: 'Chime', data: mac.sound(11025, chime()) },
    { type: 'BNDL', id: 128, data: mac.bundle('WthS', { 'ICN#': 128, FREF: 128 }) },
    { type: 'FREF', id: 128, data: bigEndian().bytes('APPL').u16(0).u8(0).finish() },
    { type: 'WthS', id: 0, name: 'Signature', data: mac.pascal('Weather Station 2.4') },
    version,
  ]);
  const log = mac.buildFork([
    ...iconFamily(-16455, 'Log', THERMOMETER),
    { type: 'STR ', id: -16396, data: mac.pascal('Weather Station') },
    { type: 'TEXT', id: 128, name: 'Summary', data: `Sunny at first, 21 ${DEGREE}C.\rShowers by evening.` },
    version,
  ]);
  return {
    'weather.rsrc': application,
    'weather-log-applesingle.rsrc': mac.buildAppleFile([
      [3, 'Weather Log'],
      [9, 'TEXTWthS'.padEnd(32, '\0')],
      [1, '06:00,14\n12:00,21\n18:00,17\n'],
      [2, log],
    ]),
  };
}
