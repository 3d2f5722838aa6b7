import { grouped } from '../text/numbers';
import { FormatError } from './format-error';

const MEBIBYTE = 1024 * 1024;

/** docs/safety.md states these. Each is far above any real file. */
export const LIMITS = {
  fileSize: { maximum: 1024 * MEBIBYTE, name: 'file size', unit: 'bytes' },
  resourceCount: { maximum: 1_000_000, name: 'resource count', unit: 'resources' },
  unpackedSize: { maximum: 512 * MEBIBYTE, name: 'unpacked size', unit: 'bytes' },
  totalUnpackedSize: { maximum: 2048 * MEBIBYTE, name: 'total unpacked size', unit: 'bytes' },
  imageSize: { maximum: 8192 * 8192, name: 'image size', unit: 'pixels' },
  heapRecords: { maximum: 5_000_000, name: 'LabVIEW heap size', unit: 'records' },
  heapNesting: { maximum: 400, name: 'LabVIEW heap nesting', unit: 'levels' },
  nesting: { maximum: 64, name: 'nesting', unit: 'levels' },
} as const;

export function checkLimit(limit: keyof typeof LIMITS, value: number): void {
  const { maximum, name, unit } = LIMITS[limit];
  if (value > maximum) {
    throw new FormatError(
      'limit',
      `${grouped(value)} ${unit} is over the ${name} limit of ${grouped(maximum)}`,
    );
  }
}
