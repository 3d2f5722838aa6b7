/** The JSON form of a file. Its fields are a contract: add to them, never change them. */
import { attempt, FormatError } from '../binary/format-error';
import type { Contents, Resource } from '../formats/contract/format';
import type { Opened } from '../model/opening/open-file';
import { describeResource, nameOf, typeCode } from '../model/resources/naming';
import { payloadOf } from '../model/resources/payload';
import { allWarnings } from '../model/resources/references';
import type * as Public from './public';

/** SHA-256 in hex. The command brings Node's, which is faster. */
export type Hash = (bytes: Uint8Array) => string;

export interface Listing {
  format: string;
  resources: Public.Resource[];
  warnings: string[];
}

export function listingOf(opened: Opened, hash: Hash): Listing {
  const { container } = opened;
  const entries = container.resources.map((_, index) => entryOf(container, index, hash));
  return {
    format: container.format.id,
    resources: entries.map(({ listed }) => listed),
    warnings: [
      ...opened.warnings,
      ...allWarnings(container),
      ...entries.flatMap(({ warning }) => warning ?? []),
    ],
  };
}

export function entryOf(
  contents: Contents,
  index: number,
  hash: Hash,
): { listed: Public.Resource; warning?: string } {
  const resource = contents.resources[index]!;
  const { type, id, language, size } = resource;
  const hashes = attempt(() => hashesOf(contents, resource, hash));
  const isNamedType = typeof type === 'string' && contents.format.names?.replacesId;
  const listed = {
    index,
    type: isNamedType ? typeCode(contents, type).slice(1, -1) : type,
    id,
    name: nameOf(contents, resource),
    ...(language === undefined ? {} : { language }),
    ...contents.format.listedFields?.(resource, contents),
    size,
    ...(hashes instanceof FormatError ? { sha256: null } : hashes),
  };
  return hashes instanceof FormatError
    ? { listed, warning: `${describeResource(contents, resource)} cannot be unpacked: ${hashes.message}.` }
    : { listed };
}

function hashesOf(
  contents: Contents,
  resource: Resource,
  hash: Hash,
): Pick<Public.Resource, 'sha256' | 'blocks'> {
  const payload = payloadOf(contents, resource);
  const blocks = contents.format.blocks?.(resource)?.map(({ offset, length }) => ({
    size: length,
    sha256: hash(payload.subarray(offset, offset + length)),
  }));
  return { sha256: hash(payload), ...(blocks && { blocks }) };
}
