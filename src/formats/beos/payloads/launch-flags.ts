/** APPF: one u32. Bits 0 and 1 are the launch mode, 4 is "background" and 8 is "argv only". */
import { type ByteOrder, ByteReader } from '../../../binary/byte-reader';
import { damaged } from '../../../binary/format-error';
import type { Decoded } from '../../../previews/decoded';
import { counted, hex } from '../../../text/numbers';

const LAUNCH_MODES = ['Single', 'Multiple', 'Exclusive', 'Unknown'];
const BACKGROUND = 4;
const ARGV_ONLY = 8;

export function decodeLaunchFlags(payload: Uint8Array, order: ByteOrder): Decoded {
  if (payload.length !== 4) throw damaged(`the launch flags have ${counted(payload.length, 'byte')}, not 4`);
  const flags = new ByteReader(payload, order).u32();
  const mode = LAUNCH_MODES[flags & 3]!;
  const rows = [
    ['Launch', mode],
    ['Background application', flags & BACKGROUND ? 'yes' : 'no'],
    ['Argv only', flags & ARGV_ONLY ? 'yes' : 'no'],
    ['Flags', hex(flags, 8)],
  ];
  return {
    label: `${mode} launch${flags & BACKGROUND ? ', background' : ''}${flags & ARGV_ONLY ? ', argv only' : ''}`,
    preview: { kind: 'table', columns: ['Field', 'Value'], rows },
  };
}
