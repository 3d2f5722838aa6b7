import type { Editing } from '../../editing';
import { parseFourCharacterCode } from '../../four-character-code';
import type { LabviewLayout, LabviewResource } from '../layout';
import { isMemberFile } from '../members';
import { cautionOn } from './cautions';
import { adopt, withPayload, withText } from './content';
import { follow, followContent } from './follow';
import { importFile, suggestType } from './importing';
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
  importFile,
  adopt,
  // A member has one id, however it is stored.
  idSpace: (resource) => (isMemberFile(resource) ? 'UCRF' : resource.type),
};
