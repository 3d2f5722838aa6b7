import type { Decoded } from '../../../previews/decoded';
import { counted } from '../../../text/numbers';
import { parseFontDirectory } from '../structures/font-directory';
import type { ResourceInFile } from '../structures/payload-reader';

export function decodeFontDirectory(source: ResourceInFile): Decoded {
  const rows = parseFontDirectory(source).map(({ id, header, device, face }) => {
    const { points, height, style, characterSet, copyright } = header;
    return [id.value, face.value, points, height, style, characterSet, device.value, copyright].map(String);
  });
  const columns = ['Font', 'Face', 'Points', 'Height', 'Style', 'Character set', 'Device', 'Copyright'];
  return { label: counted(rows.length, 'font'), preview: { kind: 'table', columns, rows } };
}
