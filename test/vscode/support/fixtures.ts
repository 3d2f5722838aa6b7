/** Small files of each format, built without our codecs, so that expected bytes are independent of them too. */
import { buildBeos } from '../../builders/beos';
import { buildLabview } from '../../builders/labview';
import { buildLookingGlass } from '../../builders/looking-glass';
import { buildFork } from '../../builders/mac';
import { buildWindows } from '../../builders/windows';

/** Three resources, with ids 10, 20 and 30; `middle` changes the second. */
type Build = (middle?: { id?: number; name?: string; language?: number; data?: string }) => Uint8Array;

const three = <T>(type: T, middle = {}, name?: string) => [
  { type, id: 10, data: 'first' },
  { type, id: 20, name, data: 'second', ...middle },
  { type, id: 30, data: 'third' },
];

export const labviewFile: Build = (middle) => buildLabview(three('TEST', middle, 'Middle.vi'));
export const windowsFile: Build = (middle) => buildWindows(three(10, middle));
export const beosFile: Build = (middle) => buildBeos(three('RAWT', middle, 'middle'));
export const macFile: Build = (middle) => buildFork(three('DATA', middle, 'middle'));
export const lookingGlassFile: Build = (middle) => buildLookingGlass(three(48, middle));

export const MIDDLE = 1;
