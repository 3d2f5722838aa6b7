/** The files that Read Temperature.vi depends on. */
import { wire } from '../../../test/builders/vi/frame';
import { primitive } from '../../../test/builders/vi/nodes';
import { control, indicator } from '../../../test/builders/vi/panel';
import { caseStructure, input, output } from '../../../test/builders/vi/structures';
import * as types from '../../../test/builders/vi/types';
import { comment, constant, terminal } from '../../../test/builders/vi/values';
import type { Vi } from '../../../test/builders/vi/vi-file';
import { FAIR, SUN, THERMOMETER } from '../artwork';
import type { Drawing } from '../drawing';

export interface Instrument extends Vi {
  description: string;
  banner: string;
  drawing: Drawing;
}

export const NUMBER = types.double('', 0);
export const ERROR_IN = 'error in (no error)';

export const units = (label: string, value: number) =>
  types.typeDefinition('Units.ctl', types.enumeration(label, ['Celsius', 'Fahrenheit', 'Kelvin'], value));

export const errorControls = (y: number, outputX = 310) => [
  control(types.errorCluster(ERROR_IN), [22, y], { terminal: 8 }),
  indicator(types.errorCluster('error out'), [outputX, y], { terminal: 0 }),
];

const errorPassesAt = (y: number) => [
  terminal(ERROR_IN, [136, y]),
  terminal('error out', [480, y]),
  wire(ERROR_IN, 'error out'),
];

export const UNITS: Instrument = {
  name: 'Units.ctl',
  description: 'The temperature scales that the station can report in.',
  banner: 'UNITS',
  drawing: FAIR,
  panel: { size: [170, 90], controls: [control(units('units', 0), [40, 40], { size: [100, 25] })] },
};

export const CONVERT_UNITS: Instrument = {
  name: 'Convert Units.vi',
  description: 'Converts a temperature from degrees Celsius to other units.',
  banner: 'C > F',
  drawing: SUN,
  definitions: [UNITS.name],
  panel: {
    size: [596, 236],
    controls: [
      control(types.double('degrees Celsius', 20), [34, 38], { terminal: 11, isRequired: true }),
      control(units('to units', 1), [34, 94], { terminal: 10, size: [100, 25] }),
      indicator(types.double('converted', 68), [310, 38], { terminal: 3 }),
      ...errorControls(154),
    ],
  },
  diagram: [
    terminal('degrees Celsius', [136, 60]),
    terminal('to units', [136, 120]),
    caseStructure(
      'scale',
      [190, 20, 240, 124],
      { selector: [units('', 0), 120], ports: { in: input(NUMBER, 60), out: output(NUMBER, 70) }, shown: 1 },
      {
        Celsius: [wire('scale.in', 'scale.out')],
        Fahrenheit: [
          constant('factor', 1.8, [236, 90]),
          primitive('stretch', 'Multiply', [286, 65]),
          constant('freezing point', 32, [316, 95]),
          primitive('shift', 'Add', [366, 70]),
          wire('scale.in', 'stretch.x'),
          wire('factor', ['stretch.y', 264]),
          wire('stretch.out', 'shift.x'),
          wire('freezing point', ['shift.y', 344]),
          wire('shift.out', 'scale.out'),
        ],
        Kelvin: [
          constant('absolute zero', 273.15, [260, 95]),
          primitive('rebase', 'Add', [326, 65]),
          wire('scale.in', 'rebase.x'),
          wire('absolute zero', ['rebase.y', 300]),
          wire('rebase.out', 'scale.out'),
        ],
      },
    ),
    terminal('converted', [480, 70]),
    wire('degrees Celsius', 'scale.in'),
    wire('to units', 'scale.selector'),
    wire('scale.out', 'converted'),
    ...errorPassesAt(170),
  ],
};

export const READ_SENSOR: Instrument = {
  name: 'Read Sensor.vi',
  description: 'Takes one reading, in degrees Celsius. This version simulates the sensor.',
  banner: 'SENSOR',
  drawing: THERMOMETER,
  panel: {
    size: [596, 236],
    controls: [
      control(types.string('sensor', 'hilltop/air'), [22, 38], {
        terminal: 11,
        isRequired: true,
        size: [112, 25],
      }),
      control(types.seconds('timeout', 2.5), [34, 94], { terminal: 6 }),
      indicator(types.double('reading', 21.5), [310, 38], { terminal: 3 }),
      ...errorControls(154),
    ],
  },
  diagram: [
    comment('note', 'Until the station is built, a reading is 21 degrees and some noise.', [120, 16]),
    terminal('sensor', [136, 70]),
    terminal('timeout', [136, 100]),
    primitive('noise', 'Random Number', [280, 70]),
    constant('base', 21, [280, 100]),
    primitive('add', 'Add', [350, 75]),
    terminal('reading', [480, 75]),
    wire('noise.out', 'add.x'),
    wire('base', 'add.y'),
    wire('add.out', 'reading'),
    ...errorPassesAt(134),
  ],
};
