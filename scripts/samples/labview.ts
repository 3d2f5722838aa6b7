import { deflate } from 'pako';
import { bigEndian, concat, type Bytes } from '../../test/builders/bytes';
import { buildLabview, type LabviewResource } from '../../test/builders/labview';
import { FAIR, SUN, THERMOMETER } from './artwork';
import { chunks, type Drawing } from './drawing';
import { labviewIcons } from './labview-icon';
import * as types from './labview-types';
import { longString, pascalString, typeTable, type Control, type Terminal } from './labview-types';

/** These files have no panel and no diagram, so LabVIEW itself cannot load them. */
interface Instrument {
  name: string;
  description: string;
  banner: string;
  drawing: Drawing;
  /** A VI's terminals, or the single control of a type definition. */
  content: { terminals: Record<number, Terminal> } | { control: Control };
  /** Files beside this one. */
  links: readonly string[];
}

const VERSION_2021 = 0x21008000;
const EMPTY_PASSWORD_HASH = Buffer.from('d41d8cd98f00b204e9800998ecf8427e', 'hex');
/** 1 June 2021, in seconds since 1904. */
const SAVED_AT = 3705350400;
const [INPUT, REQUIRED_INPUT, OUTPUT] = [0x800, 0x1000, 0x900];

const units = (label: string, value: number): Control =>
  types.typeDefinition('Units.ctl', types.enumeration(label, ['Celsius', 'Fahrenheit', 'Kelvin'], value));

const error = (label: string): Control =>
  types.cluster(label, [types.boolean('status', false), types.int32('code', 0), types.string('source', '')]);

const ERROR_TERMINALS = {
  0: { control: error('error out'), flags: OUTPUT },
  8: { control: error('error in (no error)'), flags: INPUT },
};

const INSTRUMENTS: Instrument[] = [
  {
    name: 'Read Temperature.vi',
    description:
      'Reads the hilltop thermometer several times and returns the mean, in the units that you choose.',
    banner: 'READ',
    drawing: THERMOMETER,
    content: {
      terminals: {
        ...ERROR_TERMINALS,
        1: { control: types.boolean('frost?', false), flags: OUTPUT },
        2: { control: types.doubleArray('readings', [21.25, 21.5, 21.75]), flags: OUTPUT },
        3: { control: types.double('temperature', 21.5), flags: OUTPUT },
        7: { control: types.seconds('timeout', 2.5), flags: INPUT },
        9: { control: types.int32('samples', 3), flags: INPUT },
        10: { control: units('units', 0), flags: INPUT },
        11: { control: types.string('sensor', 'hilltop/air'), flags: REQUIRED_INPUT },
      },
    },
    links: ['Convert Units.vi', 'Units.ctl'],
  },
  {
    name: 'Convert Units.vi',
    description: 'Converts a temperature from degrees Celsius to other units.',
    banner: 'C > F',
    drawing: SUN,
    content: {
      terminals: {
        ...ERROR_TERMINALS,
        3: { control: types.double('converted', 68), flags: OUTPUT },
        10: { control: units('to units', 1), flags: INPUT },
        11: { control: types.double('degrees Celsius', 20), flags: REQUIRED_INPUT },
      },
    },
    links: ['Units.ctl'],
  },
  {
    name: 'Units.ctl',
    description: 'The temperature scales that the station can report in.',
    banner: 'UNITS',
    drawing: FAIR,
    content: { control: units('units', 0) },
    links: [],
  },
];

const fileType = (name: string): string => (name.endsWith('.ctl') ? 'LVCC' : 'LVIN');

function connector({ content }: Instrument): Control {
  return 'control' in content ? content.control : types.connectorPane(content.terminals);
}

function zlibPayload(plain: Uint8Array): Uint8Array {
  return bigEndian().u32(plain.length).bytes(deflate(plain)).finish();
}

function saveRecord(isControl: boolean): Uint8Array {
  const [typeDefinition, automaticErrorHandling, debugging] = [0x100000, 0x20000000, 0x40000200];
  const record = bigEndian().u32(VERSION_2021, isControl ? typeDefinition : 0, automaticErrorHandling);
  return record
    .padTo(24)
    .u32(debugging)
    .padTo(34)
    .u16(isControl ? 6 : 2)
    .padTo(160)
    .finish();
}

function linkTable({ name, links }: Instrument): Uint8Array {
  const table = bigEndian().u16(1).bytes(fileType(name)).u32(links.length);
  for (const link of links) {
    const relativePath = bigEndian().u16(1, 2).bytes(pascalString(''), pascalString(link)).finish();
    table
      .u16(2)
      .bytes(fileType(link) === 'LVCC' ? 'VICC' : 'VIVI')
      .align(4)
      .u32(1)
      .bytes(pascalString(link));
    table.align(2).bytes('PTH0').u32(relativePath.length).bytes(relativePath).align(2).fill(12);
  }
  return table.u16(3).finish();
}

/** What a library repeats beside each member. */
function outwardPayloads({ name, description, banner, drawing }: Instrument): Record<string, Bytes> {
  return {
    ...labviewIcons(banner, drawing),
    STRG: longString(description),
    TITL: pascalString(name.replace(/\.\w+$/, '')),
  };
}

function instrumentFile(instrument: Instrument): Uint8Array {
  const { name, content } = instrument;
  const controls =
    'control' in content
      ? [content.control]
      : Object.values(content.terminals)
          .map(({ control }) => control)
          .reverse();
  // The data space wraps each control in a cluster; flag 4 says that only its second member is stored.
  const slots = controls.map((control) => types.cluster('', [types.int32('flags', 0), control]));
  const payloads = {
    ...outwardPayloads(instrument),
    LIvi: linkTable(instrument),
    BDPW: bigEndian().bytes(EMPTY_PASSWORD_HASH).padTo(48).finish(),
    CONP: bigEndian().u16(1).finish(),
    TM80: zlibPayload(
      bigEndian()
        .u16(slots.length, 2, ...slots.map(() => 4))
        .finish(),
    ),
    DFDS: zlibPayload(concat(...controls.map((control) => control.flattened))),
    VCTP: zlibPayload(typeTable([connector(instrument), ...slots])),
  };
  const resources = [
    { type: 'LVSR', id: 0, name, data: saveRecord('control' in content) },
    {
      type: 'vers',
      id: 4,
      data: bigEndian().u32(VERSION_2021).u16(0).bytes(pascalString('21.0'), pascalString('')).finish(),
    },
    ...Object.entries(payloads).map(([type, data]) => ({ type, id: 0, data })),
  ];
  return buildLabview(resources, { fileType: fileType(name) });
}

/** CPRF: the size, one bit for each byte that is not zero, and then those bytes. */
function dropZeros(plain: Uint8Array): Uint8Array {
  const mask = chunks([...plain], 8).map((bytes) =>
    bytes.reduce((bits, byte, bit) => bits | (byte ? 1 << bit : 0), 0),
  );
  return bigEndian().u32(plain.length).bytes(mask, plain.filter(Boolean)).finish();
}

function library(): Uint8Array {
  const directory = bigEndian().u32(0).bytes('adir').u32(2, 0, 0, INSTRUMENTS.length);
  const members = INSTRUMENTS.flatMap((instrument, index): LabviewResource[] => {
    const [id, name, isTopLevel] = [index + 2, instrument.name, index === 0];
    directory
      .u32(id)
      .bytes(fileType(name))
      .u32(VERSION_2021, isTopLevel ? 0x10 : 0, 0, 0, SAVED_AT, SAVED_AT);
    directory.bytes(pascalString(name)).align(4);
    const file = instrumentFile(instrument);
    const payloads = {
      ...(isTopLevel ? { UCRF: file } : { CPRF: dropZeros(file) }),
      ...outwardPayloads(instrument),
    };
    return [
      ...Object.entries(payloads).map(([type, data]) => ({ type, id, name, data })),
      { type: 'CONP', id, data: typeTable([connector(instrument)]) },
    ];
  });
  return buildLabview([{ type: 'ADir', id: 0, data: directory.finish() }, ...members], { fileType: 'LVAR' });
}

export function labviewSamples(): Record<string, Uint8Array> {
  return {
    ...Object.fromEntries(INSTRUMENTS.map((instrument) => [instrument.name, instrumentFile(instrument)])),
    'Weather Station.llb': library(),
  };
}
