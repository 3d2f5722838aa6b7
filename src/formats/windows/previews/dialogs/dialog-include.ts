import { type Decoded, labelFrom } from '../../../../previews/decoded';
import { parseDialogInclude } from '../../structures/dialogs/dialog-include';
import type { ResourceInFile } from '../../structures/payload-reader';

export function decodeDialogInclude(source: ResourceInFile): Decoded {
  const text = parseDialogInclude(source).value;
  return { label: labelFrom(text), preview: { kind: 'text', text } };
}
