/** No BeOS payload is known to mention another resource, so there is nothing to follow. */
import { grouped } from '../../../text/numbers';
import type { Editing } from '../../contract/editing';
import { Refusal } from '../../contract/refusal';
import { parseFourCharacterCode } from '../../shared/four-character-code';
import type { BeosLayout, BeosResource } from '../container/layout';
import { inByteOrder } from './byte-order';
import { caution } from './cautions';
import { convertPicture } from './import-picture';
import { convert, importFile, suggestType } from './importing';
import { structureOf } from './known-structures';
import { payloadWithText } from './text';

const MOST_RESOURCES = 10_000;

export const beosEditing: Editing<BeosResource, BeosLayout> = {
  roles: { version: 'APPV' },
  caution,
  refuseResult: ({ resources }, changes) =>
    resources.length > MOST_RESOURCES && changes.some(({ before }) => !before)
      ? `Haiku refuses a file with more than ${grouped(MOST_RESOURCES)} resources.`
      : undefined,
  withPayload,
  withText(resource, editKey, text) {
    const payload = payloadWithText(resource, editKey, text);
    return payload instanceof Refusal ? payload : withPayload(resource, payload);
  },
  suggestType,
  parseType: parseFourCharacterCode,
  structureOf,
  convert: (file, destination) => convertPicture(file, destination) ?? convert(file, destination),
  importFile,
  adopt: (resource, { layout }) => inByteOrder(resource, layout.byteOrder),
};

function withPayload(resource: BeosResource, payload: Uint8Array): BeosResource {
  return { ...resource, size: payload.length, stored: payload };
}
