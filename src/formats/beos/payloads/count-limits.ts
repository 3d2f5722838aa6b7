import { FormatError } from '../../../binary/format-error';
import { grouped } from '../../../text/numbers';

/** docs/beos.md states these. */
const COUNT_LIMITS = {
  values: { maximum: 100_000, unit: 'values' },
  drawnPoints: { maximum: 20_000, unit: 'points to draw' },
  textSize: { maximum: 16 * 1024 * 1024, unit: 'bytes of text' },
} as const;

export function checkCount(limit: keyof typeof COUNT_LIMITS, count: number): void {
  const { maximum, unit } = COUNT_LIMITS[limit];
  if (count > maximum) throw new FormatError('limit', `there are more than ${grouped(maximum)} ${unit}`);
}
