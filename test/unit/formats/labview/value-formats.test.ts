import assert from 'node:assert/strict';
import { formatNumber } from '../../../../src/formats/labview/vi/values/number-format';
import { unitConversion } from '../../../../src/formats/labview/vi/values/units';

describe('LabVIEW’s number formats', () => {
  const cases: [number | bigint, string, string][] = [
    [0.1 + 0.2, '%#_13g', '0.3'],
    [100, '%#_g', '100'],
    [6.123031769e-17, '%#_6g', '6.12303E-17'],
    [999_999.9, '%#_6g', '1E+6'],
    [1.5, '%.2f', '1.50'],
    [12_345, '%.2e', '1.23E+4'],
    [12_345, '%^.2e', '12.35E+3'],
    [0.0047, '%.1p', '4.7m'],
    [2_500_000, '%#_6p', '2.5M'],
    [2n ** 64n - 1n, '%.0f', '18446744073709551615'],
    [255n, '%08x', '000000FF'],
    [-1n, '%x', 'FFFFFFFF'],
    [5n, '%08b', '00000101'],
    [-5n, '%04d', '-005'],
    [50, '%.0f %%', '50 %'],
    [-Infinity, '%.2f', '-Inf'],
    [NaN, '%d', 'NaN'],
    [3725.25, '%<%H:%M:%S%3u>t', '01:02:05.250'],
    [2_082_844_800.5, '%<%.3X\n%x>T', '00:00:00.500\n1970-01-01'],
  ];
  for (const [number, format, text] of cases)
    it(`writes ${number} in ${JSON.stringify(format)}`, () =>
      assert.equal(formatNumber(number, format), text));

  it('keeps an absurd width or precision short', () => {
    for (const format of ['%0999999999d', '%.999999999f', '%_999999999g', '%.999999999e'])
      assert.ok(formatNumber(Math.PI, format).length <= 128, format);
  });

  it('converts from base units, if it knows the unit', () => {
    assert.equal(unitConversion('km/h')!(10).toFixed(6), '36.000000');
    assert.equal(unitConversion('cm^2')!(1).toFixed(6), '10000.000000');
    assert.equal(unitConversion('degC')!(273.15), 0);
    assert.equal(unitConversion('furlong'), undefined);
  });
});
