import { attempt, FormatError } from '../../../binary/format-error';
import type { Editing } from '../../contract/editing';
import { parseFourCharacterCode } from '../../shared/four-character-code';
import type { MacLayout, MacResource } from '../container/layout';
import { writeMac } from '../container/writer';
import { caution } from './cautions';
import { convert, importFile, suggestType, withPayload, withText } from './content';
import { convertMedia } from './import-media';
import { structureOf } from './known-structures';
import { follow, references } from './references';

export const macEditing: Editing<MacResource, MacLayout> = {
  roles: { version: 'vers' },
  references,
  follow,
  caution,
  // The writer knows the limits, and a map is small enough to write at every edit.
  refuseResult(result) {
    const parts = attempt(() => writeMac(result));
    return parts instanceof FormatError ? `That cannot be stored, because ${parts.message}.` : undefined;
  },
  withPayload,
  withText,
  suggestType,
  parseType: parseFourCharacterCode,
  structureOf,
  convert: (...request) => convertMedia(...request) ?? convert(...request),
  importFile,
};
