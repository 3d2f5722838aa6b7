import { wire } from '../../../test/builders/vi/frame';
import { bundle, primitive, subVi, unbundleByName } from '../../../test/builders/vi/nodes';
import { control, indicator, type Panel } from '../../../test/builders/vi/panel';
import {
  caseStructure,
  indexingOutput,
  input,
  output,
  shiftRegister,
  whileLoop,
} from '../../../test/builders/vi/structures';
import * as types from '../../../test/builders/vi/types';
import { comment, constant, terminal } from '../../../test/builders/vi/values';
import { THERMOMETER } from '../artwork';
import {
  CONVERT_UNITS,
  ERROR_IN,
  errorControls,
  type Instrument,
  NUMBER,
  READ_SENSOR,
  UNITS,
  units,
} from './sub-vis';

const ERROR = types.errorCluster('');
const INTEGER = types.int32('', 0);
const READINGS = types.doubleArray('', []);
const HISTORY = [21.2, 21.3, 21.55, 21.45, 21.7, 21.85, 21.6, 21.65, 21.4, 21.25, 21.35, 21.5, 21.7];

const panel: Panel = {
  heading: 'Hilltop thermometer',
  size: [680, 372],
  controls: [
    control(types.string('sensor', 'hilltop/air'), [22, 68], {
      terminal: 11,
      isRequired: true,
      size: [112, 25],
    }),
    control(units('units', 0), [34, 124], { terminal: 10, size: [100, 25] }),
    control(types.int32('samples', 3), [34, 180], { terminal: 9, size: [100, 25] }),
    control(types.seconds('timeout', 2.5), [34, 236], { terminal: 7, size: [100, 25] }),
    indicator(types.double('temperature', 21.5), [578, 68], { terminal: 3, format: '%.1f', size: [80, 25] }),
    indicator(types.doubleArray('readings', [21.25, 21.5, 21.75]), [578, 178], {
      terminal: 2,
      format: '%.2f',
    }),
    indicator(types.boolean('frost?', false), [578, 124], { terminal: 1 }),
    indicator(
      types.cluster('history', [NUMBER, types.double('', 0.25), types.doubleArray('', HISTORY)]),
      [156, 68],
      {
        graph: {
          size: [400, 193],
          x: { name: 'Time (s)', from: 0, to: 3, step: 0.5 },
          y: { name: 'Degrees Celsius', from: 21, to: 22, step: 0.2 },
        },
      },
    ),
    ...errorControls(292, 392),
  ],
};

const samplingLoop = whileLoop(
  'loop',
  [176, 96, 270, 208],
  {
    index: [200, 215],
    stop: [418, 216],
    ports: {
      sensor: input(types.string('', ''), 128),
      error: shiftRegister(ERROR, 152),
      timeout: input(types.seconds('', 0), 180),
      samples: input(INTEGER, 240),
      readings: indexingOutput(READINGS, 128),
    },
  },
  [
    subVi('read', READ_SENSOR, [256, 140]),
    wire('loop.sensor', 'read.sensor'),
    wire('loop.error.left', `read.${ERROR_IN}`),
    wire('loop.timeout', ['read.timeout', 252]),
    wire('read.reading', 'loop.readings'),
    unbundleByName('failed', ERROR, ['status'], [328, 181]),
    wire('read.error out', 'loop.error.right', ['failed.in', 290]),
    primitive('count', 'Increment', [240, 215], INTEGER),
    primitive('enough', 'Greater Or Equal?', [296, 220], INTEGER),
    primitive('done', 'Or', [384, 216]),
    wire('loop.i', 'count.x'),
    wire('count.out', 'enough.x'),
    wire('loop.samples', ['enough.y', 270]),
    wire('failed.status', ['done.x', 362]),
    wire('enough.out', 'done.y'),
    wire('done.out', 'loop.stop'),
    constant('pause', 250n, [328, 268]),
    primitive('wait', 'Wait', [384, 268]),
    wire('pause', 'wait.x'),
  ],
);

const averaging = caseStructure(
  'case',
  [500, 80, 240, 148],
  {
    selector: [ERROR, 208],
    ports: {
      readings: input(READINGS, 128),
      units: input(units('', 0), 186),
      frost: output(types.boolean('', false), 109),
      mean: output(NUMBER, 133),
      error: output(ERROR, 157),
    },
  },
  {
    'No Error': [
      primitive('sum', 'Add Array Elements', [556, 128]),
      primitive('size', 'Array Size', [556, 160]),
      primitive('mean', 'Divide', [612, 133]),
      primitive('freezes', 'Less Than 0?', [692, 109]),
      subVi('convert', CONVERT_UNITS, [692, 145]),
      wire('case.readings', 'sum.x', 'size.x'),
      wire('sum.out', 'mean.x'),
      wire('size.out', 'mean.y'),
      wire('mean.out', 'convert.degrees Celsius', ['freezes.x', 646]),
      wire('case.units', ['convert.to units', 646]),
      wire('case.selector', [`convert.${ERROR_IN}`, 660]),
      wire('freezes.out', 'case.frost'),
      wire('convert.converted', 'case.mean'),
      wire('convert.error out', 'case.error'),
    ],
    Error: [
      comment('no mean', 'A failed sensor gives\nno temperature.', [530, 116]),
      constant('no frost', false, [700, 109]),
      constant('unknown', NaN, [694, 133]),
      wire('no frost', 'case.frost'),
      wire('unknown', 'case.mean'),
      wire('case.selector', ['case.error', 660]),
    ],
  },
);

export const READ_TEMPERATURE: Instrument = {
  name: 'Read Temperature.vi',
  description:
    'Reads the hilltop thermometer several times and returns the mean, in the units that you choose.',
  banner: 'READ',
  drawing: THERMOMETER,
  definitions: [UNITS.name],
  panel,
  diagram: [
    comment(
      'purpose',
      'Read the sensor four times a second, until\nthere are enough samples or it fails.',
      [176, 50],
    ),
    terminal('sensor', [132, 128]),
    terminal(ERROR_IN, [132, 152]),
    terminal('timeout', [132, 180]),
    terminal('samples', [132, 240]),
    terminal('units', [132, 322]),
    samplingLoop,
    wire('sensor', 'loop.sensor'),
    wire(ERROR_IN, 'loop.error.left'),
    wire('timeout', 'loop.timeout'),
    wire('samples', 'loop.samples'),
    averaging,
    wire('loop.readings', 'case.readings', ['readings', 472], ['plot.2', 472]),
    wire('loop.error.right', ['case.selector', 464]),
    wire('units', ['case.units', 482]),
    comment('frost', 'Frost is judged in degrees Celsius,\nbefore the mean is converted.', [500, 240]),
    constant('start', 0, [630, -1]),
    constant('interval', 0.25, [622, 22]),
    bundle('plot', [NUMBER, NUMBER, READINGS], [692, 34]),
    wire('start', ['plot.0', 664]),
    wire('interval', ['plot.1', 652]),
    terminal('history', [784, 34]),
    terminal('readings', [784, 62]),
    terminal('frost?', [784, 109]),
    terminal('temperature', [784, 133]),
    terminal('error out', [784, 157]),
    wire('plot.out', 'history'),
    wire('case.frost', 'frost?'),
    wire('case.mean', 'temperature'),
    wire('case.error', 'error out'),
  ],
};
