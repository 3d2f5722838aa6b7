/** A quantity is stored in SI base units, and shown in those of its unit label: `km/h`, `ms`, `degC`. */

const PREFIXES: Readonly<Record<string, number>> = {
  ...{ f: 1e-15, p: 1e-12, n: 1e-9, u: 1e-6, m: 1e-3, c: 1e-2, d: 0.1 },
  ...{ h: 100, k: 1e3, M: 1e6, G: 1e9, T: 1e12 },
};
const SI_UNITS = 'rad sr s m A K mol cd Hz N Pa J W C V F Ohm S Wb T H lm lx Bq Gy Sv Cdeg';
/** In base units. */
// prettier-ignore
const OTHER_UNITS: Readonly<Record<string, number>> = {
  g: 1e-3, l: 1e-3, min: 60, h: 3600, d: 86_400, a: 31_557_875.59008, deg: Math.PI / 180, in: 0.0254, ft: 0.3048,
  mi: 1609.344, lb: 0.45359237, bar: 1e5, atm: 101_325, Fdeg: 5 / 9,
};
const ZERO_CELSIUS = 273.15;
const LONGEST_LABEL = 64;

/** From base units to those of the label. Nothing if it has a unit that is not known. */
export function unitConversion(label: string): ((number: number) => number) | undefined {
  if (label === 'degC') return (kelvin) => kelvin - ZERO_CELSIUS;
  if (label === 'degF') return (kelvin) => (kelvin - ZERO_CELSIUS) * 1.8 + 32;
  if (label.length > LONGEST_LABEL) return undefined;
  let size = 1;
  for (const [index, side] of label.split('/').entries()) {
    for (const term of side.split(/[\s*]+/).filter(Boolean)) {
      const [unit = '', exponent = '1'] = term.split('^');
      const own = sizeOf(unit) ?? (PREFIXES[unit[0] ?? ''] ?? NaN) * (sizeOf(unit.slice(1)) ?? NaN);
      size *= own ** (index === 0 ? Number(exponent) : -Number(exponent));
    }
  }
  return Number.isFinite(size) && size > 0 ? (number) => number / size : undefined;
}

function sizeOf(unit: string): number | undefined {
  if (Object.hasOwn(OTHER_UNITS, unit)) return OTHER_UNITS[unit];
  return SI_UNITS.split(' ').includes(unit) ? 1 : undefined;
}
