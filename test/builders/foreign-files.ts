import { createHash } from 'node:crypto';
import { pictureFile } from '../../src/media/picture-file';
import { blankPicture } from '../../src/media/pixels';

const hex = (text: string) => new Uint8Array(Buffer.from(text.replaceAll(' ', ''), 'hex'));
const noise = createHash('shake256', { outputLength: 1021 }).update('noise').digest();

/** Files that belong in no resource of a known structure. The pictures have one pixel. */
export const FOREIGN_FILES = [
  {
    name: 'a.jpg',
    bytes: hex('ffd8 ffe0 0010 4a46494600 0101 00 0001 0001 0000 ffc0 000b 08 0001 0001 01 011100 ffd9'),
  },
  {
    name: 'a.gif',
    bytes: hex('474946383961 0100 0100 80 0000 000000 ffffff 2c 00000000 0100 0100 00 02 02 4401 00 3b'),
  },
  {
    name: 'a.bmp',
    bytes: hex(
      `424d 3a000000 00000000 36000000 28000000 01000000 01000000 0100 1800 ${'00'.repeat(24)} 0000ff00`,
    ),
  },
  { name: 'a.png', bytes: pictureFile(blankPicture(1, 1)).bytes },
  {
    name: 'a.txt',
    bytes: new TextEncoder().encode('Some words in a café,\nand some more on a second line.\n'),
  },
  { name: 'noise.dat', bytes: new Uint8Array(noise) },
  { name: 'empty.dat', bytes: new Uint8Array() },
];
