/** BinHex 4.0, with the choices in which encoders differ. */
import { bigEndian, type Bytes, concat } from './bytes';

const DIGITS = '!"#$%&\'()*+,-012345689@ABCDEFGHIJKLMNPQRSTUVXYZ[`abcdefhijklmpqr';
const BINHEX_MARKER = '(This file must be converted with BinHex 4.0)';

export interface BinHexOptions {
  dataFork?: Bytes;
  before?: string;
  /** From the last digit on. */
  after?: string;
  lineEnd?: string;
  width?: number;
  shortestRun?: number;
}

export function buildBinHex(fork: Bytes, options: BinHexOptions = {}): Uint8Array {
  const {
    dataFork = '',
    before = '',
    lineEnd = '\n',
    after = `:${lineEnd}`,
    width = 64,
    shortestRun = 3,
  } = options;
  const header = bigEndian().bytes('\x04File\0rsrcRSED\0\0').u32(dataFork.length, fork.length).finish();
  const parts = [header, concat(dataFork), concat(fork)];
  const plain = concat(...parts.flatMap((part) => [part, bigEndian().u16(xmodemCrc(part)).finish()]));
  const packed = Buffer.from(plain)
    .toString('latin1')
    .replace(new RegExp(`\x90|(.)\\1{${shortestRun - 1},254}`, 'gs'), (run, byte) =>
      byte ? `${byte}\x90${String.fromCharCode(run.length)}` : '\x90\0',
    );
  const bits = [...packed].map((byte) => byte.charCodeAt(0).toString(2).padStart(8, '0')).join('');
  const digits = bits.replace(/.{1,6}/g, (six) => DIGITS[parseInt(six.padEnd(6, '0'), 2)]!);
  const lines = `:${digits}`.match(new RegExp(`.{1,${width}}`, 'g'))!;
  return concat(before, [BINHEX_MARKER, ...lines].join(lineEnd), after);
}

/** The remainder of the message, with 16 zero bits added, by the XMODEM polynomial. */
export function xmodemCrc(message: Uint8Array): number {
  let remainder = 0;
  for (const byte of [...message, 0, 0]) {
    for (let bit = 7; bit >= 0; bit--) {
      remainder = remainder * 2 + ((byte >> bit) & 1);
      if (remainder > 0xffff) remainder ^= 0x11021;
    }
  }
  return remainder;
}
