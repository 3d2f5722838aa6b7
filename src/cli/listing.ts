/** The JSON form of a file. Its fields are a contract: add to them, never change them. */
import { attempt, FormatError } from '../binary/format-error';
import type { Contents, Resource } from '../formats/contract/format';
import { describeResource, nameOf, typeCode } from '../model/resources/naming';
import { payloadOf } from '../model/resources/payload';
import { allWarnings } from '../model/resources/references';
import type { Input } from './input';

export interface Listing {
  file: string;
  format: string;
  resources: Record<string, unknown>[];
  warnings: string[];
}

export function listingOf(input: Input): Listing {
  const { file, container } = input;
  const warnings = [...input.warnings, ...allWarnings(container)];
  const resources = container.resources.map((resource, index) => {
    const hashes = attempt(() => hashesOf(container, resource));
    if (hashes instanceof FormatError) {
      warnings.push(`${describeResource(container, resource)} cannot be unpacked: ${hashes.message}.`);
    }
    const { type, id, language, size } = resource;
    const isNamedType = typeof type === 'string' && container.format.names?.replacesId;
    return {
      index,
      type: isNamedType ? typeCode(container, type).slice(1, -1) : type,
      id,
      name: nameOf(container, resource),
      language,
      ...container.format.listedFields?.(resource, container),
      size,
      ...(hashes instanceof FormatError ? { sha256: null } : hashes),
    };
  });
  return { file, format: container.format.id, resources, warnings };
}

interface Hashes {
  sha256: string;
  blocks: { size: number; sha256: string }[] | undefined;
}

function hashesOf(contents: Contents, resource: Resource): Hashes {
  const payload = payloadOf(contents, resource);
  const blocks = contents.format.blocks?.(resource)?.map(({ offset, length }) => ({
    size: length,
    sha256: sha256(payload.subarray(offset, offset + length)),
  }));
  return { sha256: sha256(payload), blocks };
}

function sha256(bytes: Uint8Array): string {
  // Slow to load, and only JSON needs it.
  return process.getBuiltinModule('node:crypto').createHash('sha256').update(bytes).digest('hex');
}
