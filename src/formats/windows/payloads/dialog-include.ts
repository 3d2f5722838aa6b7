/** The name of the header file that defines a dialog's ids, as NUL-ended bytes in a file of either width. */
import { type Decoded, labelFrom } from '../../../media/decoded';
import { type Field, PayloadReader, type Source } from './payload-reader';

function parseDialogInclude(source: Source): Field<string> {
  const reader = new PayloadReader(source, 'the name of the header file');
  return reader.paddedText(reader.remaining, reader.codePage);
}

export function decodeDialogInclude(source: Source): Decoded {
  const text = parseDialogInclude(source).value;
  return { label: labelFrom(text), preview: { kind: 'text', text } };
}
