/** A Mac keeps a file's resources beside its bytes, so such a file looks empty or foreign. This says where they are. */
import { ALL_FORMATS } from '../../formats/all-formats';
import { HEAD_SIZE } from '../../formats/contract/format';
import { isOpened, type OpenFailure, openFile } from './open-file';

/** Reads a path with forward slashes, and rejects if there is no such file. */
export type ReadPath = (path: string) => Promise<Uint8Array>;

const HEADLINE = 'Resources kept apart from the file';
const DROPPED =
  'If it came from a Mac, its content may have been a resource fork, which Git and many ways of copying drop. On that Mac, copy “FILE/..namedfork/rsrc” to a file of its own.';

/** A better failure than `openFile` has for these bytes, if there is one. `path` is absolute, with forward slashes. */
export async function explainSeparateFork(
  bytes: Uint8Array,
  path: string,
  read: ReadPath,
): Promise<OpenFailure | undefined> {
  const head = bytes.subarray(0, HEAD_SIZE);
  if (ALL_FORMATS.some((format) => format.recognize(head, bytes.length) === 'certain')) return undefined;
  const failure = openFile(bytes);
  if (isOpened(failure) || failure.code !== 'unrecognized') return undefined;

  for (const { place, explanation } of forkPlaces(path)) {
    // macOS writes a `._` file for attributes alone, too.
    const fork = await read(place).then(openFile, () => undefined);
    if (fork && isOpened(fork) && fork.container.resources.length > 0)
      return { code: failure.code, headline: HEADLINE, explanation };
  }
  return bytes.length === 0 ? { ...failure, explanation: `${failure.explanation} ${DROPPED}` } : undefined;
}

function* forkPlaces(path: string): Generator<{ place: string; explanation: string }> {
  const folders = path.split('/');
  const name = folders.pop()!;
  yield {
    place: `${path}/..namedfork/rsrc`,
    explanation: `They are in its resource fork, which macOS keeps in the file system and Git does not store. Copy “${name}/..namedfork/rsrc” to a file of its own, and open that.`,
  };
  yield {
    place: [...folders, `._${name}`].join('/'),
    explanation: `A Mac has put its resource fork into “._${name}”, in the same folder. Open that file, which may be hidden.`,
  };
  // A ZIP archive from a Mac repeats its folders under `__MACOSX`. Above a share's name, a path would name a server.
  for (let depth = folders.length; depth >= (path.startsWith('//') ? 4 : 1); depth--) {
    const below = ['__MACOSX', ...folders.slice(depth), `._${name}`].join('/');
    yield {
      place: [...folders.slice(0, depth), below].join('/'),
      explanation: `It came out of a Mac’s ZIP archive, which put its resource fork into “${'../'.repeat(folders.length - depth)}${below}”. Open that file, which may be hidden.`,
    };
  }
}
