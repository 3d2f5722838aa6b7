/** The name of the header file that defines a dialog's ids, as NUL-ended bytes in a file of either width. */
import { type Field, type ResourceInFile, WindowsPayloadReader } from '../payload-reader';

export function parseDialogInclude(source: ResourceInFile): Field<string> {
  const reader = new WindowsPayloadReader(source, 'the name of the header file');
  return reader.paddedText(reader.remaining, reader.codePage);
}
