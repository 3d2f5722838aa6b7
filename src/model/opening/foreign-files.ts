/** Says what a file that is not ours seems to be. Many programs share our extensions. */
import { hasSignature } from '../../binary/bytes';
import { newHeaderOffset } from '../../formats/windows/containers/pe/headers';
import { unitsToString } from '../../text/code-units';

const SAMPLE_SIZE = 4096;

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

/** What version control leaves in a file's place. */
export function describeStandIn(bytes: Uint8Array): { headline: string; explanation: string } | undefined {
  if (bytes.length === 0)
    return { headline: 'Empty file', explanation: 'It is empty: it has no bytes at all.' };
  const sample = unitsToString(bytes.subarray(0, SAMPLE_SIZE));
  if (isLfsPointer(bytes)) {
    return {
      headline: 'Git LFS pointer',
      explanation:
        'The content is stored in Git LFS and has not been fetched. Run “git lfs pull” to get it, or “git lfs fetch --all” for an older version.',
    };
  }
  if (bytes.length < 1024 && /^[\w./][\w\x80-\xFF ./+@-]*\.\w{1,6}\n?$/.test(sample)) {
    return {
      headline: 'Symbolic link checked out as text',
      explanation:
        'It holds only a path, as Git writes a symbolic link where links are off. Open the file at that path.',
    };
  }
  return undefined;
}

export function isLfsPointer(bytes: Uint8Array): boolean {
  return /^version \S*git-lfs\S*\r?\n/.test(unitsToString(bytes.subarray(0, SAMPLE_SIZE)));
}

function isText(sample: string): boolean {
  // eslint-disable-next-line no-control-regex -- these are the bytes that text does not hold
  return !/[\0-\x08\x0E-\x19\x1C-\x1F]/.test(sample);
}
