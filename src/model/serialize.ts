import { concatBytes, equalBytes, partsEqual, totalLength } from '../binary/bytes';
import { attempt, FormatError } from '../binary/format-error';
import { checkLimit } from '../binary/limits';
import { ALL_FORMATS } from '../formats/all-formats';
import { type Container, HEAD_SIZE, type Resource } from '../formats/format';
import { describeResource } from './naming';
import { readAs } from './open-file';

/** The bytes of a container, once they have been read back and found to hold exactly its resources. */
export function serializeVerified(container: Container): Uint8Array {
  const parts = container.format.write(container);
  checkLimit('fileSize', totalLength(parts));
  const bytes = concatBytes(parts);
  const mismatch = findMismatch(container, bytes);
  if (mismatch) throw new Error(`the result failed its check (${mismatch}), so nothing was written`);
  return bytes;
}

/** Why a container that was just read from `bytes` must not be edited: a save would change more than the edit. */
export function refuseUnreproducible(container: Container, bytes: Uint8Array): string | undefined {
  const parts = attempt(() => container.format.write(container));
  return !(parts instanceof FormatError) && partsEqual(parts, bytes)
    ? undefined
    : 'The file has an unusual layout that a save could not keep byte for byte.';
}

export function sameResource(left: Resource, right: Resource): boolean {
  for (const name in left) {
    const field = name as keyof Resource;
    if (left[field] !== right[field] && field !== 'key' && field !== 'stored') return false;
  }
  return equalBytes(left.stored, right.stored);
}

function findMismatch(container: Container, bytes: Uint8Array): string | undefined {
  const { format, resources } = container;
  const head = bytes.subarray(0, HEAD_SIZE);
  // An edit of a file without a signature may spell the signature of another format.
  const claimant = ALL_FORMATS.find(
    (each) => each.id === format.id || each.recognize(head, bytes.length) === 'certain',
  );
  if (claimant?.id !== format.id || !format.recognize(head, bytes.length))
    return `it would not be a ${format.name} file`;
  const reread = attempt(() => readAs(format, bytes));
  if (reread instanceof FormatError) return reread.message;
  if (reread.resources.length !== resources.length) {
    return `it holds ${reread.resources.length} resources instead of ${resources.length}`;
  }
  const changed = resources.find((resource, index) => !sameResource(resource, reread.resources[index]!));
  return changed && `${describeResource(container, changed)} reads back differently`;
}
