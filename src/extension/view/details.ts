/** What the detail pane and the Summary column say about a resource. */
import type { Contents, Resource } from '../../formats/contract/format';
import { decodeResource } from '../../model/resources/decoding';
import { describeResource, typeCode } from '../../model/resources/naming';
import { duplicatesIn, usedResources, usersOf, warningsOn } from '../../model/resources/references';
import { thumbnailOf } from '../../previews/thumbnail';
import type { Details, Related, Summary, Target } from '../../protocol/messages';
import { counted } from '../../text/numbers';
import { withoutDeadLinks } from './links';
import { viewableBytes } from './payload-service';
import type { ResourceView } from './view';

const MOST_LINKS = 100;

export async function detailsOf(view: ResourceView, target: Target): Promise<Details> {
  const { contents, resource, outcome } = await view.previews.decode(target);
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
      ...(outcome.facts ?? []),
      ...((block === undefined ? format.resourceFacts?.(resource) : undefined) ?? []),
    ],
    preview:
      outcome.preview.kind === 'table' ? await withoutDeadLinks(outcome.preview, view) : outcome.preview,
    byteLength: bytes.length,
    problem: problem ?? (outcome.problem && `There is no preview, because ${outcome.problem}.`),
    companionButton: outcome.usesCompanion && noun ? `Choose ${noun}…` : undefined,
    unpackedLength: outcome.unpacked?.length,
    nestedFile: outcome.nestedFileName === undefined ? undefined : { to: 'nestedFile', key },
    uses: related(contents, usedResources(contents, resource)),
    usedBy: related(contents, usersOf(contents, resource)),
    warnings: warningsOn(contents, resource, duplicatesOf(contents, [resource])),
  };
}

export async function summariesOf({ previews }: ResourceView, keys: readonly number[]): Promise<Summary[]> {
  const context = await previews.context();
  const { contents } = context;
  const resources = keys.flatMap((key) => previews.find(contents, key) ?? []);
  const duplicates = duplicatesOf(contents, resources);
  return resources.map((resource) => {
    const outcome = decodeResource(context, resource);
    return {
      key: resource.key,
      label: outcome.label,
      problem: outcome.problem,
      thumbnail: thumbnailOf(outcome),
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
