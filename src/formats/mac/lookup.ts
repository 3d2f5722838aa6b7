/** Finds the resources that a payload names. */
import { attempt, FormatError } from '../../binary/format-error';
import type { Contents } from '../contract/format';
import { findResource } from '../shared/resources-by-type';
import { isCompressed, type MacResource } from './container/layout';

export type MacContents = Contents<MacResource>;

const MOST_HELD_BYTES = 64 * 1024 * 1024;

/** Nothing for a compressed resource, whose bytes cannot be read. */
export function findPayload(contents: MacContents, type: string, id: number): Uint8Array | undefined {
  const resource = findResource(contents, type, id);
  return resource && !isCompressed(resource) ? resource.stored : undefined;
}

/**
 * Parses a payload once, however many others name it. A fault is remembered too. `sizeOf` is for results that
 * can be far larger than their payload, which are let go when they add up.
 */
export function parsedOnce<Result>(
  parse: (payload: Uint8Array) => Result,
  sizeOf: (result: Result) => number = () => 0,
): (payload: Uint8Array) => Result {
  let heldBytes = 0;
  let results = new WeakMap<Uint8Array, Result | FormatError>();
  return (payload) => {
    if (!results.has(payload)) {
      if (heldBytes > MOST_HELD_BYTES) [results, heldBytes] = [new WeakMap(), 0];
      const fresh = attempt(() => parse(payload));
      heldBytes += fresh instanceof FormatError ? 0 : sizeOf(fresh);
      results.set(payload, fresh);
    }
    const result = results.get(payload) as Result | FormatError;
    if (result instanceof FormatError) throw result;
    return result;
  };
}
