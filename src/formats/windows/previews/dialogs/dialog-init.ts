import { bytesToHex } from '../../../../binary/bytes';
import { type Decoded, labelFrom } from '../../../../previews/decoded';
import { counted, hex } from '../../../../text/numbers';
import { ADD_STRING, parseDialogInit } from '../../structures/dialogs/dialog-init';
import type { ResourceInFile } from '../../structures/payload-reader';

const OTHER_MESSAGES: Readonly<Record<number, string>> = {
  0x0376: 'WM_OCC_LOADFROMSTREAM',
  0x0377: 'WM_OCC_LOADFROMSTORAGE',
  0x0378: 'WM_OCC_INITNEW',
  0x037a: 'WM_OCC_LOADFROMSTREAM_EX',
  0x037b: 'WM_OCC_LOADFROMSTORAGE_EX',
  0x037c: 'WM_MFC_INITCTRL',
};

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
