import type { Contents } from '../../contract/format';
import { usualMemoryFlags } from '../memory-flags';
import { isWide, type WindowsResource } from '../resource';

/** The resources of any Windows container, with the header fields of a .res and no others. */
export function gathered(source: Contents<WindowsResource>): Omit<Contents<WindowsResource>, 'format'> {
  const resources = source.resources.map((resource, key): WindowsResource => {
    const { type, id, name, size, stored, memoryFlags = usualMemoryFlags(type) } = resource;
    const { language = 0, dataVersion = 0, version = 0, characteristics = 0 } = resource;
    const entry = { key, type, id, name, size, stored, memoryFlags };
    return isWide(source) ? { ...entry, language, dataVersion, version, characteristics } : entry;
  });
  return { resources, codePage: source.codePage };
}
