/** Whether new bytes are the structure that their type promises. */
import { attempt, FormatError } from '../../binary/format-error';
import type { CommonFile, ImportedFile, Structure } from '../../formats/contract/editing';
import type { Contents, Resource } from '../../formats/contract/format';
import { Refusal } from '../../formats/contract/refusal';
import { typeTitle } from '../resources/naming';
import { commonKindOf } from './common-files';

/** A refusal that the user can overrule, by asking for raw bytes. */
export class UnfitContent extends Refusal {}

/** A file that is offered for a resource, or for one block of it. */
export interface Offer {
  readonly file: ImportedFile;
  readonly structure: Structure;
  readonly contents: Contents;
  readonly resource: Resource;
  readonly block?: number;
}

const FAULTS: Partial<Record<CommonFile, string>> = {
  empty: 'it is empty',
  text: 'it is text, which is not converted to this type',
};

/** `payload` is what the file was converted to, or else the file. */
export function refuseCommonFile(offer: Offer, payload: Uint8Array): UnfitContent | undefined {
  const kind = commonKindOf({ name: offer.file.name, bytes: payload });
  if (!kind || offer.structure.holds?.includes(kind)) return undefined;
  return unfit(offer, FAULTS[kind] ?? `it is a ${kind} file, which is not converted to this type`);
}

/** The offer's resource is the new one, in the file as it would be. */
export function refuseMalformed(offer: Offer): UnfitContent | undefined {
  const { structure, contents, resource, block } = offer;
  const { format } = contents;
  const fault = attempt(() => {
    const blocks = block === undefined ? format.blocks?.(resource) : undefined;
    for (const index of blocks?.flatMap(({ length }, at) => (length > 0 ? at : [])) ?? [block]) {
      structure.check?.(resource, contents, index);
      format.decode?.(resource, { contents }, index);
    }
  });
  return fault instanceof FormatError ? unfit(offer, fault.message) : undefined;
}

function unfit({ file, structure: { accepts }, contents, resource }: Offer, fault: string): UnfitContent {
  const choices = accepts ? `${accepts}, or raw bytes` : 'raw bytes';
  return new UnfitContent(
    `“${file.name}” is no valid ${typeTitle(contents, resource.type)} resource, because ${fault}. ` +
      `Choose ${choices} of this type, as Export Raw Bytes and “resfile extract --raw” write them.`,
  );
}
