import type { Contents, Resource } from '../../formats/contract/format';
import { Refusal } from '../../formats/contract/refusal';
import { describeResource } from '../resources/naming';
import { FreeIdentities } from './free-identities';
import { type IdentityChange, reidentified } from './identity-edit';

/** Gives the first newcomer the identity that was asked for. The others are its parts, and share its language. */
export function identifyNewcomers(
  contents: Contents,
  newcomers: readonly Resource[],
  identity: IdentityChange,
): Resource[] | Refusal {
  const { format } = contents;
  const before = newcomers[0]!;
  const after = reidentified(contents, before, identity);
  if (after instanceof Refusal) return after;

  const isFixed = identity.id !== undefined || after.id === null;
  const holder = isFixed ? new FreeIdentities(contents).holderOf(after) : undefined;
  if (holder) {
    const where = format.hasLanguages ? ' in this language' : '';
    return new Refusal(`${describeResource(contents, holder)} already exists${where}.`);
  }
  const followed = format.editing?.follow?.([{ before, after }], { ...contents, resources: newcomers }) ?? [];
  if (followed instanceof Refusal) return followed;
  const { language } = identity;
  return [after, ...newcomers.slice(1)]
    .map((resource) => followed.find(({ key }) => key === resource.key) ?? resource)
    .map((resource) => (language === undefined ? resource : { ...resource, language }));
}
