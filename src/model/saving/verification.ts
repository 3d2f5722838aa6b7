/** Reads what a writer made back, and compares it with the container that it was made from. */
import { equalBytes, totalLength } from '../../binary/bytes';
import { attempt, FormatError } from '../../binary/format-error';
import { ALL_FORMATS } from '../../formats/all-formats';
import { Collector } from '../../formats/contract/collector';
import { type Container, HEAD_SIZE, type Resource } from '../../formats/contract/format';
import { describeResource } from '../resources/naming';

/** What is copied of each end of a large payload. */
const EDGE = 16384;
const SMALLEST_HOLLOWED = 4 * EDGE;

/** The file to be read back. */
interface Image {
  readonly bytes: Uint8Array;
  /** By offset, the payloads whose middle was left out. */
  readonly hollowed: ReadonlyMap<number, Uint8Array>;
}

export function sameResource(left: Resource, right: Resource): boolean {
  return sameFields(left, right) && equalBytes(left.stored, right.stored);
}

/**
 * A clause that says how `parts`, joined, differ from the container. A large part that is a resource's own payload
 * need only be found in the right place, which spares a second copy of the file. A reader might look inside one,
 * so only a whole copy can prove a mismatch.
 */
export function findMismatch(container: Container, parts: readonly Uint8Array[]): string | undefined {
  const { format, resources } = container;
  let large = parts.filter(({ length }) => length > SMALLEST_HOLLOWED);
  // A program's code is checked where it lies, so it need not be copied either.
  if (large.length > 0 && !format.findChangeOutside) {
    const payloads = new Set(
      resources.filter(({ stored }) => stored.length > SMALLEST_HOLLOWED).map(({ stored }) => stored),
    );
    large = large.filter((part) => payloads.has(part));
  }
  const passesHollowed = large.length > 0 && !mismatchIn(imageOf(parts, new Set(large)), container);
  const mismatch = passesHollowed ? undefined : mismatchIn(imageOf(parts, new Set()), container);
  return mismatch ?? format.findChangeOutside?.(container, parts);
}

function imageOf(parts: readonly Uint8Array[], toHollow: ReadonlySet<Uint8Array>): Image {
  // Pages that are never written take no memory.
  const bytes = new Uint8Array(totalLength(parts));
  const hollowed = new Map<number, Uint8Array>();
  let offset = 0;
  for (const part of parts) {
    if (toHollow.has(part)) {
      hollowed.set(offset, part);
      bytes.set(part.subarray(0, EDGE), offset);
      bytes.set(part.subarray(-EDGE), offset + part.length - EDGE);
    } else {
      bytes.set(part, offset);
    }
    offset += part.length;
  }
  return { bytes, hollowed };
}

function mismatchIn({ bytes, hollowed }: Image, container: Container): string | undefined {
  const { format, resources } = container;
  const head = bytes.subarray(0, HEAD_SIZE);
  // An edit of a file without a signature may spell the signature of another format.
  const claimant = ALL_FORMATS.find(
    (each) => each.id === format.id || each.recognize(head, bytes.length) === 'certain',
  );
  if (claimant?.id !== format.id || !(format.recognize(head, bytes.length) ?? format.recognizeWhole?.(bytes)))
    return `it would not be a ${format.name} file`;
  const reread = new Collector(bytes.length, {
    expectedAt(place) {
      const expected = resources[place];
      // The bytes of a large payload may not be in the image.
      return expected && expected.stored.length <= SMALLEST_HOLLOWED ? expected : undefined;
    },
    standInFor(resource) {
      const expected = resources[resource.key];
      const whole = resource.size > SMALLEST_HOLLOWED ? hollowed.get(resource.stored.byteOffset) : undefined;
      const stored = whole?.length === resource.stored.length ? whole : resource.stored;
      return expected && sameFields(expected, resource) && equalBytes(expected.stored, stored)
        ? expected
        : resource;
    },
  });
  const layout = attempt(() => format.read(bytes, reread));
  if (layout instanceof FormatError) return layout.message;
  if (reread.resources.length !== resources.length) {
    return `it holds ${reread.resources.length} resources instead of ${resources.length}`;
  }
  const changed = resources.find((resource, index) => resource !== reread.resources[index]);
  return changed && `${describeResource(container, changed)} reads back differently`;
}

function sameFields(left: Resource, right: Resource): boolean {
  for (const name in left) {
    const field = name as keyof Resource;
    if (left[field] !== right[field] && field !== 'key' && field !== 'stored') return false;
  }
  return true;
}
