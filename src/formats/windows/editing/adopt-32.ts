/** A 32-bit .res and a program hold the same payloads, but only the .res has a header for each. */
import { Refusal } from '../../contract/refusal';
import { usualMemoryFlags } from '../memory-flags';
import type { WindowsResource } from '../resource';

const ABSENT = new Refusal('The file that it comes from is packed or damaged, and does not hold its data.');

export function adoptIntoRes(resource: WindowsResource): WindowsResource | Refusal {
  if (resource.isAbsent) return ABSENT;
  const {
    memoryFlags = usualMemoryFlags(resource.type),
    dataVersion = 0,
    version = 0,
    characteristics = 0,
  } = resource;
  return { ...resource, memoryFlags, dataVersion, version, characteristics };
}

export function adoptIntoProgram(resource: WindowsResource): WindowsResource | Refusal {
  return resource.isAbsent ? ABSENT : withoutHeaderFields(resource);
}

export function withoutHeaderFields({
  key,
  type,
  id,
  name,
  language,
  size,
  stored,
}: WindowsResource): WindowsResource {
  return { key, type, id, name, language, size, stored };
}
