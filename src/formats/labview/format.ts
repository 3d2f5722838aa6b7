import { ByteReader } from '../../binary/byte-reader';
import { bytesToHex, hasSignature } from '../../binary/bytes';
import type { Fact } from '../../previews/preview';
import { decodeText } from '../../text/code-pages';
import { stringToBytes, unitsToString } from '../../text/code-units';
import type { Contents, Format, Recognition } from '../contract/format';
import { reviewVi } from './changes/review';
import { type LabviewLayout, type LabviewResource, LONGEST_NAME } from './container/layout';
import { arrangeMap } from './container/map-order';
import { readLabview } from './container/reader';
import { unwrapLabview } from './container/wrapped-file';
import { writeLabview } from './container/writer';
import { labviewInterpreter } from './data/interpreter';
import { labviewDrawings } from './drawing/drawings';
import { labviewEditing } from './editing/editing';
import { labviewMembers } from './library/member';
import { labviewOutline } from './outline/outline';
import { labviewSummary } from './overview/file-summary';
import { labviewOverview } from './overview/overview';
import { decodeLabview } from './payloads/decode';
import { labviewTexts } from './search/texts';
import { guessCodePage } from './text/code-page';
import { fileTypeName, typeName } from './types';

export const labviewFormat: Format<LabviewResource, LabviewLayout> = {
  id: 'labview',
  family: 'labview',
  name: 'LabVIEW',
  extensions: 'vi vit vim ctl ctt llb mnu lsb lvsb rtexe glb gbl uir'.split(' '),
  ids: { minimum: -0x80000000, maximum: 0x7fffffff },
  names: { storage: 'bytes', maximumLength: LONGEST_NAME },
  codePageIsGuessed: true,
  recognize,
  unwrap: unwrapLabview,
  read: readLabview,
  write: writeLabview,
  codePageOf: guessCodePage,
  arrange: arrangeMap,
  editing: labviewEditing,
  decode: decodeLabview,
  members: labviewMembers,
  drawings: labviewDrawings,
  texts: labviewTexts,
  outline: labviewOutline,
  overview: labviewOverview,
  fileSummary: labviewSummary,
  review: reviewVi,
  interpreter: labviewInterpreter,
  title: ({ layout, resources }) =>
    fileTypeName(resources.some(({ type }) => type === 'uIRf') ? 'iUWl' : layout.fileType),
  typeName,
  fileFacts: ({ layout }) => headerFacts(layout),
  listedFields,
};

/** Godot's resources start with RSRC too. The signatures after the first are ours with converted line ends. */
function recognize(head: Uint8Array): Recognition {
  const isOurs =
    ['RSRC\r\n\0', 'RSRC\n\0', 'RSRC\r\r\n\0'].some((signature) => hasSignature(head, signature)) ||
    (hasSignature(head, 'RSRC\0\0') && hasSignature(head, 'LBVW', 12));
  return isOurs ? 'certain' : undefined;
}

/** Some files have zeros for a type or a creator. */
function headerFacts({ fileType, identification }: LabviewLayout): Fact[] {
  const header = new ByteReader(identification, 'big');
  return [
    { label: 'File type', value: fileType },
    { label: 'Creator', value: unitsToString(header.seek(12).bytes(4)) },
    { label: 'Format version', value: String(header.seek(6).u16()) },
  ].filter(({ value }) => /^[ -~]+$/.test(value));
}

/** The file records no code page, so a script gets the bytes of a name that is not ASCII, and our reading of them. */
function listedFields({ name }: LabviewResource, { codePage }: Contents): Record<string, string> {
  if (name === null || !/[\x80-\xFF]/.test(name)) return {};
  const bytes = stringToBytes(name);
  return { name, nameHex: bytesToHex(bytes), nameText: decodeText(bytes, codePage) };
}
