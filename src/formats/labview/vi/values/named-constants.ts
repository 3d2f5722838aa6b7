/** The constants of LabVIEW's palettes (`bDFixed`), which show a symbol. Their value tells which one they are. */
import { bytesToHex } from '../../../../binary/bytes';
import type { Value } from '../../data/value';
import { numberOf } from './shown-text';

export interface NamedConstant {
  readonly name: string;
  readonly symbol: string;
}

type Names = readonly [name: string, symbol: string];

/** By their bytes. */
const STRINGS: Readonly<Record<string, Names>> = {
  '': ['Empty String', '""'],
  '09': ['Tab', '\\t'],
  '0a': ['Line Feed', '\\n'],
  '0d': ['Carriage Return', '\\r'],
  '0d0a': ['End of Line', '¶'],
  '20': ['Space', '\\s'],
};

const NUMBERS: readonly (readonly [number, ...Names])[] = [
  [Math.PI, 'Pi', 'π'],
  [2 * Math.PI, 'Pi Multiplied By 2', '2π'],
  [Math.PI / 2, 'Pi Divided By 2', 'π/2'],
  [1 / Math.PI, 'Reciprocal of Pi', '1/π'],
  [Math.log(Math.PI), 'Natural Logarithm of Pi', 'lnπ'],
  [Math.E, 'Natural Logarithm Base', 'e'],
  [1 / Math.E, 'Reciprocal of e', '1/e'],
  [Math.LOG10E, 'Base 10 Logarithm of e', 'lg e'],
  [Math.LN10, 'Natural Logarithm of 10', 'ln10'],
  [Math.LN2, 'Natural Logarithm of 2', 'ln2'],
  [Infinity, 'Positive Infinity', '+∞'],
  [-Infinity, 'Negative Infinity', '-∞'],
  [Number.EPSILON, 'Machine Epsilon', 'ε'],
  [6.62607e-34, 'Planck’s Constant', 'h'],
  [1.602177e-19, 'Elementary Charge', 'q'],
  [299_792_458, 'Speed of Light', 'c'],
  [6.674e-11, 'Gravitational Constant', 'G'],
  [6.02214e23, 'Avogadro Constant', 'NA'],
  [10_973_731.6, 'Rydberg Constant', 'R∞'],
  [8.31446, 'Molar Gas Constant', 'R'],
];
/** The physical constants have been measured anew between versions. */
const TOLERANCE = 1e-3;

export const CONSTANT_NAMES: readonly string[] = [
  ...Object.values(STRINGS).map(([name]) => name),
  ...NUMBERS.map(([, name]) => name),
];

export function namedConstant(value: Value | undefined): NamedConstant | undefined {
  const names = value && namesOf(value);
  return names && { name: names[0], symbol: names[1] };
}

function namesOf(value: Value): Names | undefined {
  if (value.kind === 'string') return STRINGS[bytesToHex(value.bytes.subarray(0, 3))];
  if (value.kind === 'path')
    return value.path.kind === 'invalid' ? ['Not A Path', '×'] : ['Empty Path', '\\'];
  if (value.kind === 'refnum') return ['Not A Refnum', '×'];
  const number = numberOf(value) ?? NaN;
  const found = NUMBERS.find(([known]) => known === number || Math.abs(number / known - 1) < TOLERANCE);
  return found && [found[1], found[2]];
}
