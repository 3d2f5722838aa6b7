/** The name of the header file that defines a dialog's ids, as NUL-ended bytes in a file of either width. */
import { type Decoded, labelFrom } from '../../../previews/decoded';
import { type Field, type ResourceInFile, WindowsPayloadReader } from '../structures/payload-reader';

function parseDialogInclude(source: ResourceInFile): Field<string> {
  const reader = new WindowsPayloadReader(source, 'the name of the header file');
  return reader.paddedText(reader.remaining, reader.codePage);
}

export function decodeDialogInclude(source: ResourceInFile): Decoded {
  const text = parseDialogInclude(source).value;
  return { label: labelFrom(text), preview: { kind: 'text', text } };
}
