/** What the detail pane and the Summary column say about a resource. */
import type { Contents, Resource } from '../../formats/contract/format';
import { resourceWithKey } from '../../model/resources/by-key';
import { summarizeResource } from '../../model/resources/decoding';
import { memberNameOf } from '../../model/resources/members';
import { describeResource, typeCode } from '../../model/resources/naming';
import { duplicatesIn, usedResources, usersOf, warningsOn } from '../../model/resources/references';
import { thumbnailOf } from '../../previews/thumbnail';
import type { Details, Related, Summary, Target } from '../../protocol/messages';
import { counted } from '../../text/numbers';
import { withoutDeadLinks } from './links';
import { viewableBytes } from './payload-service';
import type { ViewContext } from './view-context';

const MOST_LINKS = 100;

export async function detailsOf(view: ViewContext, target: Target): Promise<Details> {
  const { contents, resource, decoded } = await view.payloads.decode(target);
  const { format } = contents;
  const { key, block } = target;
  const { bytes, problem } = viewableBytes(contents, resource, block);
  const knownAs = format.knownAs?.(resource, contents);
  const noun = format.companion?.noun.replace(/^./, (letter) => letter.toUpperCase());
  return {
    facts: [
      ...(knownAs ? [{ label: 'Known as', value: knownAs }] : []),
      { label: 'Type code', value: typeCode(contents, resource.type) },
      { label: 'Size', value: counted(block === undefined ? resource.size : bytes.length, 'byte') },
      ...(decoded.facts ?? []),
      ...((block === undefined ? format.resourceFacts?.(resource) : undefined) ?? []),
    ],
    preview:
      decoded.preview.kind === 'table' ? await withoutDeadLinks(decoded.preview, view) : decoded.preview,
    byteLength: bytes.length,
    problem: problem ?? (decoded.problem && `There is no preview, because ${decoded.problem}.`),
    companionButton: decoded.usesCompanion && noun ? `Choose ${noun}…` : undefined,
    addButton: addButtonFor(contents, resource),
    unpackedLength: decoded.unpacked?.length,
    nestedFile: !decoded.problem && memberNameOf(contents, resource) ? { to: 'nestedFile', key } : undefined,
    uses: related(contents, usedResources(contents, resource)),
    usedBy: related(contents, usersOf(contents, resource)),
    warnings: warningsOn(contents, resource, duplicatesOf(contents, [resource])),
  };
}

function addButtonFor(contents: Contents, { type }: Resource): Details['addButton'] {
  const types = contents.format.editing?.addableTypes?.(contents);
  if (type === types?.string) return { label: 'Add String…', command: 'addString' };
  return type === types?.versionString ? { label: 'Add String…', command: 'addVersionString' } : undefined;
}

export async function summariesOf({ payloads }: ViewContext, keys: readonly number[]): Promise<Summary[]> {
  const context = await payloads.context();
  const { contents } = context;
  const resources = keys.flatMap((key) => resourceWithKey(contents, key) ?? []);
  const duplicates = duplicatesOf(contents, resources);
  return resources.map((resource) => {
    const { label, problem, picture } = summarizeResource(context, resource);
    return {
      key: resource.key,
      label,
      problem,
      thumbnail: picture && thumbnailOf(picture),
      knownAs: contents.format.knownAs?.(resource, contents),
      warnings: warningsOn(contents, resource, duplicates),
    };
  });
}

/** Only the few resources that share an id or a name with those in view need comparing. */
function duplicatesOf(contents: Contents, inView: readonly Resource[]): Set<Resource> {
  const identifiers = new Set(inView.map(({ id, name }) => id ?? name));
  return duplicatesIn(
    contents,
    contents.resources.filter(({ id, name }) => identifiers.has(id ?? name)),
  );
}

function related(contents: Contents, resources: readonly Resource[]): Related {
  const links = resources
    .slice(0, MOST_LINKS)
    .map((resource) => ({ key: resource.key, label: describeResource(contents, resource) }));
  return { links, count: resources.length };
}
