import { beosFormat } from './beos/format';
import type { Format } from './contract/format';
import { labviewArchiveFormat } from './labview/built/archive-format';
import { labviewFormat } from './labview/format';
import { lookingGlassFormat } from './looking-glass/format';
import { macFormat } from './mac/format';
import { win16Format, win32Format } from './windows/format';
import { peFormat } from './windows/pe-format';
import { coffFormat } from './windows/read-only/coff-format';
import { neFormat } from './windows/read-only/ne-format';

/** Formats without a signature come last, the weakest guess last of all. */
export const ALL_FORMATS: readonly Format[] = [
  labviewFormat,
  labviewArchiveFormat,
  win32Format,
  peFormat,
  neFormat,
  coffFormat,
  lookingGlassFormat,
  beosFormat,
  macFormat,
  win16Format,
];
