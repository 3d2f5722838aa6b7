/** Says what a file that is not ours seems to be. Many programs share our extensions. */
import { hasSignature } from '../../binary/bytes';
import { newHeaderOffset } from '../../formats/windows/containers/pe/headers';
import { MARKER } from '../../formats/windows/containers/res32-regular';
import { unitsToString } from '../../text/code-units';

const SAMPLE_SIZE = 4096;

/** How the formats with a signature start. None is a whole file, so a file that ends in one was cut short. */
const STARTS = ['RSRC\r\n\0\x03', 'RS\0\0\0\x10\x4F\x44', 'Joy!resf', 'LG Res File v2\r\n', MARKER];
const SHORTEST_STUB = 4;

const COFF_OBJECT = 'a COFF object file with Windows resources, for an unknown machine';

/** Offset, signature, description. */
const BINARY_KINDS: readonly (readonly [number, string, string])[] = [
  [20, '.rsrc', COFF_OBJECT],
  [0, '\xD7\xC1\xD4\xC3\xCF\xCD\xD2\xC3', 'a resource file in Watcom’s own format'],
  [0, 'RSRC\0\0\0\0', 'a Godot resource'],
  [0, 'RSRC\x01\0\0\0', 'a Godot resource'],
  [0, 'RSCC', 'a compressed Godot resource'],
  [12, 'ResB', 'an ICU resource bundle'],
  [0, 'glTF', 'a glTF 3D model'],
  [0, 'PK\x03\x04', 'a ZIP archive'],
  [0, '\x89PNG', 'a PNG image'],
  [0, '%PDF', 'a PDF document'],
];

const TEXT_KINDS: readonly (readonly [RegExp, string])[] = [
  [/^VERSION \d\.\d\d[^]*^Begin VB\./m, 'Visual Basic 6 source text'],
  [/^[ \t]*load[ \t]+data\b/im, 'an SQL*Loader control file'],
  [/^dset\b[^]*^xdef\b/im, 'a GrADS data descriptor'],
  [/%(FS|MO)[^%]*\*%/, 'a Gerber circuit board layer'],
  [/^TITL\b[^]*^CELL\b/m, 'a SHELX crystal structure'],
  [/^\*\*\*[A-Z]/m, 'an AutoCAD menu'],
  [/^#base\b|^"[^"\n]+"\s*\{/m, 'a Valve KeyValues text file'],
  [/^(set(local)? \w|let [gbs]:|function!|\w?noremap )/m, 'a Vim script'],
  [/^(let|module|type|open) \w/m, 'ReScript source text'],
];

/** Fits "It seems to be …". */
export function describeForeignFile(bytes: Uint8Array): string | undefined {
  if (hasSignature(bytes, 'MZ')) return describeProgram(bytes);
  const binaryKind = BINARY_KINDS.find(([offset, signature]) => hasSignature(bytes, signature, offset));
  if (binaryKind) return binaryKind[2];
  const sample = unitsToString(bytes.subarray(0, SAMPLE_SIZE));
  if (/^(\xFF\xFE|\xFE\xFF)/.test(sample) && isText(sample.slice(2).replaceAll('\0', '')))
    return 'UTF-16 text';
  if (!isText(sample)) return undefined;
  return TEXT_KINDS.find(([pattern]) => pattern.test(sample))?.[1] ?? 'a text file';
}

function describeProgram(bytes: Uint8Array): string {
  const start = newHeaderOffset(bytes) ?? 0;
  if (hasSignature(bytes, 'LE', start))
    return 'an LE executable, such as a Windows VxD driver or an extended DOS program, whose resources are not supported';
  if (hasSignature(bytes, 'LX', start)) return 'an LX executable for OS/2, whose resources are not supported';
  return 'a DOS program, which has no resources, or a Windows program whose header is lost';
}

interface StandIn {
  headline: string;
  explanation: string;
}

/** What version control, a crash or a broken copy leaves in a file's place. */
export function describeStandIn(bytes: Uint8Array): StandIn | undefined {
  if (bytes.length === 0)
    return { headline: 'Empty file', explanation: 'It is empty: it has no bytes at all.' };
  if (bytes.every((byte) => byte === 0))
    return {
      headline: 'Wiped file',
      explanation: 'All its bytes are zero, as a crash or a failed copy can leave them.',
    };
  const sample = unitsToString(bytes.subarray(0, SAMPLE_SIZE));
  if (bytes.length < 1024 && /^[\w./][\w\x80-\xFF ./+@-]*\.\w{1,6}\n?$/.test(sample)) {
    return {
      headline: 'Symbolic link checked out as text',
      explanation:
        'It holds only a path, as Git writes a symbolic link where links are off. Open the file at that path.',
    };
  }
  return describeRemains(bytes);
}

/** Those stand-ins that tell of a binary file, whatever its extension. */
export function describeRemains(bytes: Uint8Array): StandIn | undefined {
  const sample = unitsToString(bytes.subarray(0, SAMPLE_SIZE));
  // Other programs' text files have conflicts too, which are none of our business.
  if (/^<{7} /m.test(sample) && /\0|^version \S*git-lfs/m.test(sample)) {
    return {
      headline: 'Unresolved merge conflict',
      explanation:
        'It holds the markers of a merge as text. Choose one version with “git checkout --ours” or “--theirs”.',
    };
  }
  if (isLfsPointer(bytes)) {
    return {
      headline: 'Git LFS pointer',
      explanation:
        'The content is stored in Git LFS and has not been fetched. Run “git lfs pull” to get it, or “git lfs fetch --all” for an older version.',
    };
  }
  if (
    bytes.length >= SHORTEST_STUB &&
    bytes.some(Boolean) &&
    STARTS.some((start) => start.startsWith(sample))
  )
    return {
      headline: 'File cut short',
      explanation: 'It starts as a resource file does, and ends within the signature.',
    };
  return undefined;
}

export function isLfsPointer(bytes: Uint8Array): boolean {
  return /^version \S*git-lfs\S*\r?\n/.test(unitsToString(bytes.subarray(0, SAMPLE_SIZE)));
}

function isText(sample: string): boolean {
  // eslint-disable-next-line no-control-regex -- these are the bytes that text does not hold
  return !/[\0-\x08\x0E-\x19\x1C-\x1F]/.test(sample);
}
