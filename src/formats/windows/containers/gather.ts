import type { Container, Contents, Format } from '../../contract/format';
import { Refusal } from '../../contract/refusal';
import { titleOf } from '../editing/titles';
import { usualMemoryFlags } from '../memory-flags';
import { isWide, type WindowsResource } from '../resource';

/** A new .res with the resources of any Windows container. They get its header fields, and lose all others. */
export function gather<Layout>(
  source: Contents<WindowsResource>,
  format: Format<WindowsResource, Layout>,
  layout: Layout,
): Container<WindowsResource, Layout> | Refusal {
  const absent = source.resources.find(({ isAbsent }) => isAbsent);
  if (absent)
    return new Refusal(
      `The file is packed or damaged, and does not hold the data of ${titleOf({ resource: absent, contents: source })}. Export the others one by one.`,
    );
  const resources = source.resources.map((resource, key): WindowsResource => {
    const { type, id, name, size, stored, memoryFlags = usualMemoryFlags(type) } = resource;
    const { language = 0, dataVersion = 0, version = 0, characteristics = 0 } = resource;
    const entry = { key, type, id, name, size, stored, memoryFlags };
    return isWide(source) ? { ...entry, language, dataVersion, version, characteristics } : entry;
  });
  return { format, layout, resources, codePage: source.codePage };
}
