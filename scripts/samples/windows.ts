import { littleEndian } from '../../test/builders/bytes';
import { buildPe } from '../../test/builders/pe';
import { buildWindows, buildWindows16, type WindowsResource } from '../../test/builders/windows';
import { FAIR, LANDSCAPE, POINTER, rain, SUN, THERMOMETER, WEATHER_SYMBOLS } from './artwork';
import { type Drawing, place, rectangle, render } from './drawing';
import { png } from './pixel-formats';
import { bitmap, cursorGroup, iconGroup } from './windows-images';
import {
  type Accelerator,
  accelerators,
  type Bits,
  dialog,
  type Dialog,
  dialog16,
  extendedDialog,
  menu,
  type MenuItem,
  stringBlock,
  versionInfo,
} from './windows-templates';

const TYPE = {
  bitmap: 2,
  menu: 4,
  dialog: 5,
  strings: 6,
  accelerators: 9,
  data: 10,
  version: 16,
  manifest: 24,
  toolbar: 241,
};
const ENGLISH = 0x0409;
const GERMAN = 0x0407;
/** The menu, the accelerators and the toolbar of the main window share an id. */
const MAIN_WINDOW = 128;

const SEPARATOR: MenuItem = ['', 0];
const [GREYED, CHECKED] = [1, 8];
const MENU: MenuItem[] = [
  [
    '&Station',
    [['&Open Log...\tCtrl+O', 101], ['&Save Log\tCtrl+S', 102, GREYED], SEPARATOR, ['E&xit', 103]],
  ],
  [
    '&View',
    [
      ['&Today', 201],
      ['&Forecast', 202],
      ['&Rainfall', 203],
      ['&Warnings', 204],
      SEPARATOR,
      [
        '&Units',
        [
          ['&Celsius', 205, CHECKED],
          ['&Fahrenheit', 206],
        ],
      ],
      ['R&efresh\tF5', 207],
    ],
  ],
  ['&Help', [['&About Weather Station...\tF1', 301]]],
];

const [KEY, CONTROL_KEY] = [0x01, 0x09];
const ACCELERATORS: Accelerator[] = [
  [CONTROL_KEY, 0x4f, 101],
  [CONTROL_KEY, 0x53, 102],
  [KEY, 0x74, 207],
  [KEY, 0x70, 301],
];

const TAB_STOP = 0x10000;
const BUTTON = { class: 0x80, style: TAB_STOP };
const DEFAULT_BUTTON = { class: 0x80, style: TAB_STOP | 1 };
const CHECK_BOX = { class: 0x80, style: TAB_STOP | 3 };
const GROUP_BOX = { class: 0x80, style: 7 };
const RADIO_BUTTON = { class: 0x80, style: 9 };
const EDIT = { class: 0x81, style: TAB_STOP | 0x800080 };
const LABEL = { class: 0x82, style: 0x20000 };
const ICON = { class: 0x82, style: 3 };
const DROP_DOWN = { class: 0x85, style: TAB_STOP | 0x200003 };

const ABOUT: Dialog = {
  title: 'About Weather Station',
  width: 190,
  height: 72,
  controls: [
    [ICON, 'MAINICON', -1, [12, 12, 21, 20]],
    [LABEL, 'Weather Station 2.4', -1, [44, 12, 136, 9]],
    [LABEL, 'Sun, wind and rain from the hilltop.', -1, [44, 25, 136, 9]],
    [DEFAULT_BUTTON, 'OK', 1, [132, 50, 50, 14]],
  ],
};

const SETTINGS: Dialog = {
  title: 'Settings',
  width: 220,
  height: 128,
  controls: [
    [LABEL, 'Station &name:', -1, [8, 10, 54, 9]],
    [EDIT, '', 1001, [66, 8, 146, 13]],
    [LABEL, '&Measure every:', -1, [8, 28, 54, 9]],
    [DROP_DOWN, '', 1002, [66, 26, 80, 60]],
    [GROUP_BOX, 'Temperature', -1, [8, 48, 96, 48]],
    [RADIO_BUTTON, '&Celsius (°C)', 1003, [16, 62, 80, 10]],
    [RADIO_BUTTON, '&Fahrenheit (°F)', 1004, [16, 77, 80, 10]],
    [GROUP_BOX, 'Warn of', -1, [112, 48, 100, 48]],
    [CHECK_BOX, 'F&rost', 1005, [120, 62, 84, 10]],
    [CHECK_BOX, '&Thunderstorms', 1006, [120, 77, 84, 10]],
    [DEFAULT_BUTTON, 'OK', 1, [108, 106, 50, 14]],
    [BUTTON, 'Cancel', 2, [162, 106, 50, 14]],
  ],
};

const ENGLISH_STRINGS = ['Sunny', 'Partly cloudy', 'Showers', 'Thunderstorms', 'It is %d °C outside.'];
const GERMAN_STRINGS = ['Sonnig', 'Leicht bewölkt', 'Schauer', 'Gewitter', 'Draußen sind es %d °C.'];

const VERSION_STRINGS = {
  FileDescription: 'Weather Station',
  FileVersion: '2.4',
  InternalName: 'weather',
  OriginalFilename: 'weather.exe',
  ProductName: 'Weather Station',
  ProductVersion: '2.4',
};

const MANIFEST = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<assembly xmlns="urn:schemas-microsoft-com:asm.v1" manifestVersion="1.0">
  <assemblyIdentity type="win32" name="Sample.WeatherStation" version="2.4.0.0"/>
  <description>Weather Station</description>
</assembly>
`;

const READINGS = `time,temperature (°C),wind (km/h),sky
06:00,11.5,4,sunny
12:00,21.0,12,partly cloudy
18:00,17.5,31,showers
`;

function onButtonFace(drawing: Drawing): Drawing {
  return [
    { paint: [0xc0c0c0, 0xc0c0c0], figures: [rectangle(0, 0, 64 * WEATHER_SYMBOLS.length, 64)] },
    ...drawing,
  ];
}

function commonResources(bits: Bits): WindowsResource[] {
  return [
    { type: TYPE.menu, id: MAIN_WINDOW, data: menu(MENU, bits) },
    { type: TYPE.accelerators, id: MAIN_WINDOW, data: accelerators(ACCELERATORS, bits) },
    { type: TYPE.strings, id: 7, data: stringBlock(ENGLISH_STRINGS, bits) },
    { type: TYPE.version, id: 1, data: versionInfo(2, 4, VERSION_STRINGS, bits) },
  ];
}

function weather(): Uint8Array {
  const buttons = onButtonFace(WEATHER_SYMBOLS.flatMap((symbol, index) => place(symbol, 64 * index, 0)));
  const toolbar = littleEndian().u16(1, 24, 24, 6).u16(201, 202, 203, 204, 0, 205).finish();
  const resources: WindowsResource[] = [
    ...iconGroup(
      'MAINICON',
      [16, 32, 48].map((size) => render(FAIR, size)),
      32,
    ),
    ...cursorGroup('POINTER', 4, render(POINTER, 32, 32, 1), [0, 0]),
    {
      type: TYPE.bitmap,
      id: MAIN_WINDOW,
      data: bitmap(render(buttons, 24 * WEATHER_SYMBOLS.length, 24), 24),
    },
    { type: TYPE.toolbar, id: MAIN_WINDOW, data: toolbar },
    { type: TYPE.dialog, id: 100, data: dialog(ABOUT) },
    { type: TYPE.dialog, name: 'SETTINGS', data: extendedDialog(SETTINGS, MAIN_WINDOW) },
    ...commonResources(32),
    { type: TYPE.strings, id: 7, language: GERMAN, data: stringBlock(GERMAN_STRINGS, 32) },
    { type: TYPE.manifest, id: 1, data: MANIFEST },
    { type: TYPE.data, name: 'SPLASH', data: png(render(LANDSCAPE, 256, 160, 3)) },
    { type: TYPE.data, name: 'READINGS', data: Buffer.from(READINGS) },
  ];
  return buildWindows(resources.map((resource) => ({ language: ENGLISH, ...resource })));
}

function weather16(): Uint8Array {
  return buildWindows16([
    ...iconGroup('MAINICON', [render(FAIR, 32, 32, 1)], 8),
    { type: TYPE.bitmap, name: 'SPLASH', data: bitmap(render(LANDSCAPE, 128, 80, 1), 8) },
    { type: TYPE.dialog, id: 100, data: dialog16(ABOUT) },
    ...commonResources(16),
  ]);
}

/** A program that only returns, with what a build stamps into it. */
function program(): Uint8Array {
  const resources = [...iconGroup('MAINICON', [render(FAIR, 32)], 32), ...commonResources(32)];
  return buildPe(resources.map((resource) => ({ language: ENGLISH, ...resource })));
}

/** Delphi finds a component's palette picture under its class name in capitals. */
function components(): Uint8Array {
  return buildWindows(
    Object.entries({ TSUNSENSOR: SUN, TRAINGAUGE: rain(), TTHERMOMETER: THERMOMETER }).flatMap(
      ([name, drawing]) => [
        { type: TYPE.bitmap, name, data: bitmap(render(onButtonFace(drawing), 24), 24) },
        { type: TYPE.data, name: `${name}_PNG`, data: png(render(drawing, 48)) },
      ],
    ),
  );
}

export function windowsSamples(): Record<string, Uint8Array> {
  return {
    'weather.res': weather(),
    'weather-16.res': weather16(),
    'weather.exe': program(),
    'components.dcr': components(),
  };
}
