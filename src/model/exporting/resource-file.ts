/** Exports resources together, as the plain resource file of their family: a .res, from an executable. */
import { ALL_FORMATS } from '../../formats/all-formats';
import type { Contents, Format, Resource } from '../../formats/contract/format';
import { Refusal } from '../../formats/contract/refusal';
import { describeResource } from '../resources/naming';
import { serializeVerified } from '../saving/serialize';

/** The format that `exportResourceFile` writes, if there is one. Its first extension is the usual one. */
export function resourceFileFormatOf({ family }: Format): Format | undefined {
  return ALL_FORMATS.find((format) => format.family === family && format.gather !== undefined);
}

export function exportResourceFile(
  contents: Contents,
  resources: readonly Resource[] = contents.resources,
): Uint8Array | Refusal {
  const container = resourceFileFormatOf(contents.format)?.gather?.({ ...contents, resources });
  if (!container)
    return new Refusal(`The resources of a ${contents.format.name} file cannot go into a Windows .res.`);
  if (container instanceof Refusal) return container;
  if (resources.length === 0) return new Refusal('The file has no resources to export.');
  for (const resource of container.resources) {
    const reason = container.format.refuse?.(resource);
    if (reason) return new Refusal(`${describeResource(container, resource)}: ${reason}`);
  }
  return serializeVerified(container);
}
