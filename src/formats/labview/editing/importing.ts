import { hasSignature, NO_BYTES } from '../../../binary/bytes';
import { PNG_SIGNATURE } from '../../../media/encoded-pictures';
import { encodeText, unencodableReason } from '../../../text/code-pages';
import { unitsToString } from '../../../text/code-units';
import type { ImportedFile } from '../../contract/editing';
import type { Contents, ResourceType } from '../../contract/format';
import { Refusal } from '../../contract/refusal';
import { withStored } from '../../shared/replace-stored';
import { type LabviewResource, LONGEST_NAME, SIGNATURE } from '../container/layout';
import { inspectMember } from '../library/member-file';
import { isMemberFile } from '../library/members';
import { isMetafile } from '../payloads/picture';
import { packedLike } from './content';

export function suggestType({ name, bytes }: ImportedFile): string | undefined {
  if (hasSignature(bytes, SIGNATURE) || /\.lvlib$/i.test(name)) return 'UCRF';
  if (hasSignature(bytes, PNG_SIGNATURE)) return 'MNGI';
  return isMetafile(bytes) ? 'WEMF' : undefined;
}

/** It is compressed if the file's others of its type are. A member brings copies of its icons and texts. */
export function importFile(
  { name, bytes }: ImportedFile,
  type: ResourceType,
  contents: Contents<LabviewResource>,
): LabviewResource[] | Refusal {
  const blank = { key: 0, type: String(type), id: 0, name: null, size: 0, stored: NO_BYTES };
  const model = contents.resources.find((resource) => resource.type === type) ?? blank;
  const resource = withStored(blank, packedLike(model, bytes));
  if (!isMemberFile(resource)) return [resource];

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
