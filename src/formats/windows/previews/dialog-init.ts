/** What MFC sends to a dialog's controls: records of u16 control, u16 message, u32 length, data. Control 0 ends them. */
import { bytesToHex } from '../../../binary/bytes';
import { type Decoded, labelFrom } from '../../../previews/decoded';
import { counted, hex } from '../../../text/numbers';
import { languageCodePage } from '../languages';
import { type Field, type ResourceInFile, WindowsPayloadReader } from '../structures/payload-reader';

/** Their data is 8-bit text. The editor stores the 16-bit message numbers in 32-bit files too. */
const ADD_STRING: Readonly<Record<number, string>> = {
  0x0143: 'CB_ADDSTRING',
  0x0180: 'LB_ADDSTRING',
  0x0401: 'LB_ADDSTRING',
  0x0403: 'CB_ADDSTRING',
  0x1234: 'AFX_CB_ADDSTRING',
};
const OTHER_MESSAGES: Readonly<Record<number, string>> = {
  0x0376: 'WM_OCC_LOADFROMSTREAM',
  0x0377: 'WM_OCC_LOADFROMSTORAGE',
  0x0378: 'WM_OCC_INITNEW',
  0x037a: 'WM_OCC_LOADFROMSTREAM_EX',
  0x037b: 'WM_OCC_LOADFROMSTORAGE_EX',
  0x037c: 'WM_MFC_INITCTRL',
};

export interface InitRecord {
  readonly control: number;
  readonly message: number;
  readonly data: Field<string | Uint8Array>;
}

function parseDialogInit(source: ResourceInFile): InitRecord[] {
  const reader = new WindowsPayloadReader(source, 'a record of the dialog data');
  const codePage = languageCodePage(source.resource.language) ?? reader.codePage;
  const records: InitRecord[] = [];
  for (let control = reader.u16(); control !== 0; control = reader.u16()) {
    const [message, length] = [reader.u16(), reader.u32()];
    const data = ADD_STRING[message]
      ? reader.paddedText(length, codePage)
      : reader.field(() => reader.bytes(length));
    records.push({ control, message, data });
  }
  return records;
}

export function decodeDialogInit(source: ResourceInFile): Decoded {
  const records = parseDialogInit(source);
  const texts = records.flatMap(({ data: { value } }) => (typeof value === 'string' ? value : []));
  const rows = records.map(({ control, message, data: { value } }) => [
    String(control),
    ADD_STRING[message] ?? OTHER_MESSAGES[message] ?? hex(message, 4),
    typeof value === 'string' ? value : bytesToHex(value),
  ]);
  return {
    label: labelFrom(texts.join(', ')) || counted(rows.length, 'record'),
    preview: { kind: 'table', columns: ['Control', 'Message', 'Data'], rows },
  };
}
