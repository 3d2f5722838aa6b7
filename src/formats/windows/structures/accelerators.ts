/** Entries are u16 flags, u16 key, u16 command, u16 padding; in a 16-bit file u8 flags, u16 key, u16 command. */
import { type ResourceInFile, WindowsPayloadReader } from './payload-reader';

export const [VIRTUAL_KEY, NO_INVERT, SHIFT, CONTROL, ALT] = [1, 2, 4, 8, 0x10];
export const LAST_ACCELERATOR = 0x80;

export interface Accelerator {
  readonly flags: number;
  readonly key: number;
  readonly command: number;
  readonly commandOffset: number;
}

export function parseAccelerators(source: ResourceInFile): Accelerator[] {
  const reader = new WindowsPayloadReader(source, 'an accelerator');
  const accelerators: Accelerator[] = [];
  while (reader.remaining > 0) {
    const flags = reader.isWide ? reader.u16() : reader.u8();
    accelerators.push({ flags, key: reader.u16(), commandOffset: reader.offset, command: reader.u16() });
    if (flags & LAST_ACCELERATOR) break;
    if (reader.isWide) reader.skip(2);
  }
  return accelerators;
}
