import { hasSignature } from '../../binary/bytes';
import type { FormatError } from '../../binary/format-error';

const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
/** Undoing a conversion copies the file, and no tool takes a huge binary for text. */
const LARGEST_FILE_TO_CONVERT = 32 * 1024 * 1024;
/** So many text bytes in a row are no accident of binary data. */
const SHORTEST_LINE = 4;
const TO_CR_LF = 'converted from LF to CR LF, as if it were text';
const TO_LF = 'converted from CR LF to LF, as if it were text';
const CUT_SHORT = 'The file seems to have been cut short';
const GIT_ADVICE = 'Restore it, and mark such files “binary” in .gitattributes.';

interface LineEnds {
  bare: number;
  bareInText: number;
  paired: number;
  pairedInText: number;
  /** A PNG's signature holds a CR LF for the very purpose of showing a conversion. */
  pngLostCr: boolean;
}

/** A sentence on how a file came to be damaged, where that shows. `isSound` judges an attempt at repair. */
export function likelyCause(
  bytes: Uint8Array,
  error: FormatError | undefined,
  isSound: (repaired: Uint8Array) => boolean,
): string | undefined {
  const { bare, bareInText, paired, pairedInText, pngLostCr } = countLineEnds(bytes);
  const missing = error?.place.missing;
  const signatureChanged = error?.place.isLineEnd ?? false;
  // A container that is text has no NUL, and no line end can harm it.
  if (!signatureChanged && !bytes.includes(0)) return missing === undefined ? undefined : `${CUT_SHORT}.`;

  if (paired > 0 && bare === 0) {
    // Text payloads have pairs of their own, so only those amid binary data tell against a mere cut.
    const hasOddPairs = error && (missing === undefined ? paired >= 2 : paired - pairedInText >= 3);
    if (signatureChanged || hasOddPairs || isSound(withoutPairedCrs(bytes))) {
      return `Its line ends seem to have been ${TO_CR_LF}. ${GIT_ADVICE}`;
    }
  }
  // Each lost CR leaves an LF behind and the file a byte short.
  if (
    signatureChanged ||
    (error && pngLostCr) ||
    (paired === 0 && missing === bare && bareInText > bare / 2)
  ) {
    return `Its line ends seem to have been ${TO_LF}. ${GIT_ADVICE}`;
  }
  if (missing !== undefined) {
    const alternative = paired === 0 && missing <= bare ? `, or its line ends ${TO_LF}` : '';
    return `${CUT_SHORT}${alternative}.`;
  }
  return error && paired === 0 && bareInText >= 2 ? `Its line ends may have been ${TO_LF}.` : undefined;
}

function countLineEnds(bytes: Uint8Array): LineEnds {
  const counts = { bare: 0, bareInText: 0, paired: 0, pairedInText: 0, pngLostCr: false };
  if (bytes.length > LARGEST_FILE_TO_CONVERT) return counts;
  for (let at = bytes.indexOf(LF); at >= 0; at = bytes.indexOf(LF, at + 1)) {
    const isPaired = bytes[at - 1] === CR;
    counts[isPaired ? 'paired' : 'bare']++;
    if (followsText(bytes, isPaired ? at - 1 : at)) counts[isPaired ? 'pairedInText' : 'bareInText']++;
    counts.pngLostCr ||= hasSignature(bytes, '\x89PNG\n\x1A\n', at - 4);
  }
  return counts;
}

function followsText(bytes: Uint8Array, end: number): boolean {
  for (let at = end - SHORTEST_LINE; at < end; at++) {
    const byte = bytes[at] ?? 0;
    if (!(byte >= 0x20 && byte < 0x7f) && byte !== TAB && byte !== LF && byte !== CR) return false;
  }
  return true;
}

function withoutPairedCrs(bytes: Uint8Array): Uint8Array {
  const kept = new Uint8Array(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] !== CR || bytes[at + 1] !== LF) kept[length++] = bytes[at]!;
  }
  return kept.subarray(0, length);
}
