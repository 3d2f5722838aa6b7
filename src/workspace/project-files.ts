/** Which files of a folder belong to a question about the whole project. */
import { ALL_FORMATS } from '../formats/all-formats';
import { HEAD_SIZE } from '../formats/contract/format';
import { describeForeignFile, describeRemains } from '../model/opening/foreign-files';
import type { OpenFailure } from '../model/opening/open-file';
import { isProgram, recognizeHead } from '../model/opening/recognition';

/** In lower case. */
export const SKIPPED_FOLDERS: readonly string[] = ['.git', 'node_modules'];
/** In lower case, without the dot. */
export const PROJECT_EXTENSIONS: ReadonlySet<string> = new Set(
  ALL_FORMATS.flatMap(({ extensions }) => extensions),
);
/** No other program uses these, so whatever has one and does not open is worth a word. */
const LABVIEW_EXTENSIONS = ['vi', 'vit', 'llb', 'lvsb', 'rtexe'];
/** Other programs use these for text at most, so any other file that has one and does not open is worth a word. */
const OWN_EXTENSIONS = [...LABVIEW_EXTENSIONS, 'ctl', 'ctt', 'uir', 'rsrc'];

/** A larger file is read only if `mayBeOurs` says so. */
export const LARGEST_READ_UNSEEN = 4 * 1024 * 1024;

export function isSkippedFolder(name: string): boolean {
  return SKIPPED_FOLDERS.includes(name.toLowerCase());
}

/** Takes a name or a path, as do the functions below. */
export function hasProjectExtension(name: string): boolean {
  return PROJECT_EXTENSIONS.has(extensionOf(name));
}

/** Whether a file's first `HEAD_SIZE` bytes make it worth reading whole. It spares a folder's huge foreign files. */
export function mayBeOurs(name: string, head: Uint8Array, fileSize: number): boolean {
  const extension = extensionOf(name);
  return OWN_EXTENSIONS.includes(extension) || isProgram(head) || !!recognizeHead(head, fileSize, extension);
}

/** Whether a file that was met in a folder and does not open is another program's, and so to be passed over. */
export function onlySharesExtension(name: string, bytes: Uint8Array, { code }: OpenFailure): boolean {
  const extension = extensionOf(name);
  if (code === 'unrecognized') {
    if (LABVIEW_EXTENSIONS.includes(extension) || describeRemains(bytes)) return false;
    return !OWN_EXTENSIONS.includes(extension) || (bytes.length > 0 && !!describeForeignFile(bytes));
  }
  // Many files start like a format that has no signature. That counts only with the format's own extension.
  const head = bytes.subarray(0, HEAD_SIZE);
  return (
    !mayBeOurs(name, head, bytes.length) &&
    ALL_FORMATS.some((format) => format.recognize(head, bytes.length) === 'possible')
  );
}

function extensionOf(name: string): string {
  const dot = name.lastIndexOf('.');
  return dot < 0 ? '' : name.slice(dot + 1).toLowerCase();
}
