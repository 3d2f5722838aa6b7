/** Finds the resources that a payload names. */
import type { Contents } from '../contract/format';
import { findResource } from '../shared/resources-by-type';
import { isCompressed, type MacResource } from './container/layout';

export type MacContents = Contents<MacResource>;

/** Nothing for a compressed resource, whose bytes cannot be read. */
export function findPayload(contents: MacContents, type: string, id: number): Uint8Array | undefined {
  const resource = findResource(contents, type, id);
  return resource && !isCompressed(resource) ? resource.stored : undefined;
}
