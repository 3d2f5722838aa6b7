import type { FormatError } from '../binary/format-error';

const CR = 0x0d;
const LF = 0x0a;
/** Undoing a conversion copies the file, and no tool takes a huge binary for text. */
const LARGEST_FILE_TO_CONVERT = 32 * 1024 * 1024;
const GIT_ADVICE = 'Restore it, and mark such files “binary” in .gitattributes.';

/** A sentence on how a file came to be damaged, where that shows. `isSound` judges an attempt at repair. */
export function likelyCause(
  bytes: Uint8Array,
  error: FormatError | undefined,
  isSound: (repaired: Uint8Array) => boolean,
): string | undefined {
  const { bare, paired } =
    bytes.length <= LARGEST_FILE_TO_CONVERT ? countLineEnds(bytes) : { bare: 0, paired: 0 };
  const missing = error?.place.missing;
  const signatureChanged = error?.message.includes('CR LF') ?? false;

  if (paired > 0 && bare === 0) {
    const undone = bytes.filter((byte, index) => byte !== CR || bytes[index + 1] !== LF);
    if (signatureChanged || (error && paired >= 4) || isSound(undone)) {
      return `Its line ends seem to have been converted from LF to CR LF, as if it were text. ${GIT_ADVICE}`;
    }
  }
  // Each lost CR leaves an LF behind and the file a byte short.
  if (signatureChanged || (paired === 0 && missing !== undefined && missing <= bare && missing > bare / 2)) {
    return `Its line ends seem to have been converted from CR LF to LF, as if it were text. ${GIT_ADVICE}`;
  }
  return missing === undefined ? undefined : 'The file seems to have been cut short.';
}

function countLineEnds(bytes: Uint8Array): { bare: number; paired: number } {
  const counts = { bare: 0, paired: 0 };
  for (let at = bytes.indexOf(LF); at >= 0; at = bytes.indexOf(LF, at + 1)) {
    counts[bytes[at - 1] === CR ? 'paired' : 'bare']++;
  }
  return counts;
}
