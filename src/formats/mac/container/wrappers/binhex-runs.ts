/** BinHex's runs: `90 00` is a byte 90, and `90 n` makes n copies in all of the byte before it. */
import { equalBytes } from '../../../../binary/bytes';
import { damaged } from '../../../../binary/format-error';
import { checkLimit } from '../../../../binary/limits';

const MARK = 0x90;
const LONGEST_RUN = 255;

/** The choices in which encoders differ. */
export interface RunStyle {
  shortest: number;
  longest: number;
  packsMarks: boolean;
  /** Whether a run may go on from the header or a fork into what follows. */
  crossesParts: boolean;
}

const STYLES: readonly RunStyle[] = [3, 4, 5, 2, Infinity].flatMap((shortest) =>
  [LONGEST_RUN, LONGEST_RUN - 1].flatMap((longest) =>
    [false, true].flatMap((packsMarks) =>
      [true, false].map((crossesParts) => ({ shortest, longest, packsMarks, crossesParts })),
    ),
  ),
);

/** The first `length` bytes, and how many packed ones they took. */
export function unpackRuns(packed: Uint8Array, length: number): { bytes: Uint8Array; used: number } {
  const endsEarly = (): Error => damaged('the BinHex data is shorter than its header says');
  if (length > (packed.length * LONGEST_RUN) / 2) throw endsEarly();
  checkLimit('fileSize', length);
  const bytes = new Uint8Array(length);
  let used = 0;
  for (let size = 0; size < length;) {
    const byte = packed[used++];
    const count = byte === MARK ? packed[used++] : 0;
    if (byte === undefined || count === undefined) throw endsEarly();
    if (count === 0) bytes[size++] = byte;
    else if (size === 0) throw damaged('the BinHex data starts with a run of nothing');
    else bytes.fill(bytes[size - 1]!, size, (size += count - 1));
  }
  return { bytes, used };
}

/** `ends` are where the parts of `bytes` end. */
export function packRuns(bytes: Uint8Array, ends: readonly number[], style: RunStyle): Uint8Array {
  const packed = new Uint8Array(2 * bytes.length);
  let [at, size] = [0, 0];
  for (const end of style.crossesParts ? [bytes.length] : ends) {
    while (at < end) {
      const byte = bytes[at]!;
      const limit = Math.min(end - at, byte !== MARK || style.packsMarks ? style.longest : 1);
      let count = 1;
      while (count < limit && bytes[at + count] === byte) count++;
      if (count < style.shortest) count = 1;
      packed[size++] = byte;
      if (byte === MARK) packed[size++] = 0;
      if (count > 1) {
        packed[size++] = MARK;
        packed[size++] = count;
      }
      at += count;
    }
  }
  return packed.subarray(0, size);
}

/** The style that gives `packed` again, so that an edit and its inverse leave no trace. */
export function runStyleOf(packed: Uint8Array, bytes: Uint8Array, ends: readonly number[]): RunStyle {
  return STYLES.find((style) => equalBytes(packRuns(bytes, ends, style), packed)) ?? STYLES[0]!;
}
