import type { Editing } from '../../contract/editing';
import { parseFourCharacterCode } from '../../shared/four-character-code';
import type { LabviewLayout, LabviewResource } from '../container/layout';
import { isMemberFile } from '../library/members';
import { cautionOn } from './cautions';
import { adopt, convertText, withPayload, withText } from './content';
import { follow, followContent } from './follow';
import { convertIcon } from './import-icon';
import { importFile, suggestType } from './importing';
import { structureOf } from './known-structures';
import { referencesOf } from './references';
import { refuseResult } from './refusals';

export const labviewEditing: Editing<LabviewResource, LabviewLayout> = {
  references: referencesOf,
  follow,
  followContent,
  caution: cautionOn,
  refuseResult,
  withPayload,
  withText,
  suggestType,
  parseType: parseFourCharacterCode,
  structureOf,
  convert: (...request) => convertIcon(...request) ?? convertText(...request),
  importFile,
  adopt,
  // A member has one id, however it is stored.
  idSpace: (resource) => (isMemberFile(resource) ? 'UCRF' : resource.type),
};
