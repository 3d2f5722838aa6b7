import { hasSignature, NO_BYTES, unitsToString } from '../../../binary/bytes';
import { encodeText, unencodableReason } from '../../../binary/code-pages';
import { PNG_SIGNATURE } from '../../../media/encoded-pictures';
import type { ImportedFile } from '../../editing';
import type { Contents, ResourceType } from '../../format';
import { Refusal } from '../../refusal';
import { LONGEST_NAME, type LabviewResource, SIGNATURE } from '../layout';
import { isMemberFile } from '../members';
import { packedLike, refuseUnreadable } from './content';
import { inspectMember } from './member-file';
import { withStored } from '../../with-stored';

export function suggestType({ name, bytes }: ImportedFile): string | undefined {
  if (hasSignature(bytes, SIGNATURE) || /\.lvlib$/i.test(name)) return 'UCRF';
  if (hasSignature(bytes, PNG_SIGNATURE)) return 'MNGI';
  return hasSignature(bytes, ' EMF', 40) ? 'WEMF' : undefined;
}

/** It is compressed if the file's others of its type are. A member brings copies of its icons and texts. */
export function importFile(
  { name, bytes }: ImportedFile,
  type: ResourceType,
  contents: Contents<LabviewResource>,
  replacing?: LabviewResource,
): LabviewResource[] | Refusal {
  const blank = { key: 0, type: String(type), id: 0, name: null, size: 0, stored: NO_BYTES };
  if (replacing) return [withStored(blank, bytes)];
  const model = contents.resources.find((resource) => resource.type === type) ?? blank;
  const resource = withStored(blank, packedLike(model, bytes));
  if (!isMemberFile(resource)) return refuseUnreadable(resource, contents) ?? [resource];

  const encoded = encodeText(name, contents.codePage);
  if (!encoded) return new Refusal(unencodableReason(name, contents.codePage));
  if (encoded.length > LONGEST_NAME) return new Refusal(`A member’s name has at most ${LONGEST_NAME} bytes.`);
  const lastId = contents.resources.filter(isMemberFile).reduce((last, { id }) => Math.max(last, id), 0);
  return [resource, ...(inspectMember(resource)?.repeated ?? [])].map((part, key) => ({
    ...part,
    key,
    id: lastId + 1,
    name: unitsToString(encoded),
  }));
}
