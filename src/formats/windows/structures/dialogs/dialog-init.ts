/** What MFC sends to a dialog's controls: records of u16 control, u16 message, u32 length, data. Control 0 ends them. */
import { languageCodePage } from '../../languages';
import { type Field, type ResourceInFile, WindowsPayloadReader } from '../payload-reader';

/** Their data is 8-bit text. The editor stores the 16-bit message numbers in 32-bit files too. */
export const ADD_STRING: Readonly<Record<number, string>> = {
  0x0143: 'CB_ADDSTRING',
  0x0180: 'LB_ADDSTRING',
  0x0401: 'LB_ADDSTRING',
  0x0403: 'CB_ADDSTRING',
  0x1234: 'AFX_CB_ADDSTRING',
};

export interface InitRecord {
  /** Of the record, which starts with the control's id. */
  readonly offset: number;
  readonly control: number;
  readonly message: number;
  readonly data: Field<string | Uint8Array>;
}

export function parseDialogInit(source: ResourceInFile): InitRecord[] {
  const reader = new WindowsPayloadReader(source, 'a record of the dialog data');
  const codePage = languageCodePage(source.resource.language) ?? reader.codePage;
  const records: InitRecord[] = [];
  for (let control = reader.u16(); control !== 0; control = reader.u16()) {
    const offset = reader.offset - 2;
    const [message, length] = [reader.u16(), reader.u32()];
    const data = ADD_STRING[message]
      ? reader.paddedText(length, codePage)
      : reader.field(() => reader.bytes(length));
    records.push({ offset, control, message, data });
  }
  return records;
}
