import { beosChecksum, type BeosResource, buildBeos, PPC_PREFIX } from '../../test/builders/beos';
import { ByteBuilder, type ByteOrder } from '../../test/builders/bytes';
import { FAIR, LANDSCAPE, PAINTS, rain, STORM, SUN, THERMOMETER } from './artwork';
import { vectorIcon } from './beos-vector-icon';
import { channels, type Colour, type Drawing, range, render } from './drawing';
import { png, toIndexes } from './pixel-formats';

const LOG_TYPE = 'text/x-weather-log';
const TRANSPARENT = 255;

/** The part of the system palette that the icons need: greys, the regular colour cube, and warm colours. */
function systemPalette(): Colour[] {
  const palette = range(32).map((index) => 0x080808 * index);
  const levels = [0xff, 0xcb, 0x98, 0x66, 0x33, 0];
  levels.slice(0, 5).forEach((green, row) => {
    const colours = levels
      .slice(1, 5)
      .flatMap((red) => levels.map((blue) => (red << 16) | (green << 8) | blue));
    colours.forEach((colour, column) => (palette[64 + 32 * row + column] = colour));
  });
  const warm = {
    63: 0xffffff,
    93: 0xff9800,
    152: 0xe68600,
    156: 0xff3333,
    189: 0xffaf13,
    229: 0xffe346,
    248: 0xffcb33,
  };
  return Object.assign(palette, warm);
}

function bitmapIcons(id: number, name: string, drawing: Drawing): BeosResource[] {
  const indexes = (size: number): number[] => toIndexes(render(drawing, size), systemPalette(), TRANSPARENT);
  return [
    { type: 'ICON', id, name: `BEOS:L:${name}`, data: indexes(32) },
    { type: 'MICN', id, name: `BEOS:M:${name}`, data: indexes(16) },
  ];
}

function cString(text: string): Uint8Array {
  return Buffer.from(`${text}\0`);
}

/** Two records: the application's version, and an empty one for the system's. */
function version(order: ByteOrder): Uint8Array {
  const final = 5;
  const records = new ByteBuilder(order).u32(2, 4, 0, final, 0).bytes('Weather Station').padTo(84);
  return records.bytes('Sun, wind and rain from the hilltop').padTo(680).finish();
}

/** A flattened R5 message with one short array of strings. */
function stringsMessage(order: ByteOrder, name: string, strings: readonly string[]): Uint8Array {
  const items = new ByteBuilder(order);
  for (const item of strings.map(cString)) items.u32(item.length).bytes(item).align(8);
  const validAndMini = 3;
  const fields = new ByteBuilder(order).u8(validAndMini).fourCharacterCode('CSTR');
  fields.u8(strings.length, items.length, name.length).bytes(name, items.finish()).u8(0);
  const header = new ByteBuilder(order)
    .u32(17 + fields.length, 0)
    .u8(1)
    .finish();
  return new ByteBuilder(order)
    .fourCharacterCode('FOB1')
    .u32(beosChecksum(header))
    .bytes(header, fields.finish())
    .finish();
}

function commonResources(order: ByteOrder): BeosResource[] {
  const numbers = (): ByteBuilder => new ByteBuilder(order);
  return [
    { type: 'MIMS', id: 1, name: 'BEOS:APP_SIG', data: cString('application/x-vnd.sample-weather') },
    { type: 'APPV', id: 1, name: 'BEOS:APP_VERSION', data: version(order) },
    { type: 'APPF', id: 1, name: 'BEOS:APP_FLAGS', data: numbers().u32(2).finish() },
    {
      type: 'MSGG',
      id: 1,
      name: 'BEOS:FILE_TYPES',
      data: stringsMessage(order, 'types', [LOG_TYPE, 'text/csv']),
    },
    ...bitmapIcons(101, 'STD_ICON', FAIR),
    ...bitmapIcons(0, LOG_TYPE, THERMOMETER),
    { type: 'CSTR', id: 1, name: 'window title', data: cString('Weather Station') },
    {
      type: 'CSTR',
      id: 2,
      name: 'forecast',
      data: cString('Sunny at first, 21 °C, with showers by evening.'),
    },
    { type: 'RGBC', id: 1, name: 'sky colour', data: [...channels(PAINTS.sky[0]), 255] },
    { type: 'RECT', id: 1, name: 'window frame', data: numbers().f32(80, 60, 399, 259).finish() },
    { type: 'LONG', id: 1, name: 'seconds between readings', data: numbers().u32(600).finish() },
  ];
}

export function beosSamples(): Record<string, Uint8Array> {
  const vectorIcons = Object.entries({
    'BEOS:ICON': FAIR,
    sunny: SUN,
    showers: rain(),
    thunderstorm: STORM,
  }).map(([name, drawing], index) => ({ type: 'VICN', id: 101 + index, name, data: vectorIcon(drawing) }));
  const splash = { type: 'PNG ', id: 1, name: 'hilltop.png', data: png(render(LANDSCAPE, 192, 120, 3)) };
  return {
    'weather.rsrc': buildBeos([...vectorIcons, ...commonResources('little'), splash]),
    'weather-ppc.rsrc': buildBeos(commonResources('big'), { prefix: PPC_PREFIX }),
  };
}
