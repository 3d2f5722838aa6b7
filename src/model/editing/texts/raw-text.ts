/** A text in raw data is exported as it is stored, and an editor may save it in another encoding. */
import type { Container, Resource } from '../../../formats/contract/format';
import type { Refusal } from '../../../formats/contract/refusal';
import { guessText } from '../../../previews/guess-text';
import { encodeText, unencodableReason } from '../../../text/code-pages';
import { withStoredText } from '../../../formats/shared/stored-text';
import { payloadOf } from '../../resources/payload';
import type { Edited } from '../apply-changes';
import { replacePayload } from '../content-edits';
import { fittedText } from './fitted-text';
import type { ReturnedFile } from './returned-file';

/** Nothing if the file is to be stored as it is: it is not Unicode, so it has kept the code page of its export. */
export function replaceRawText(
  container: Container,
  resource: Resource,
  file: ReturnedFile,
  block?: number,
): Edited | Refusal | undefined {
  const stored = payloadOf(container, resource, block);
  const old = guessText(stored, { codePage: container.codePage, expectsUtf16: true, isCut: false });
  if (!old || file.unreadable) return undefined;
  const { encoding } = old;
  // A NUL may end the text. With more than NULs and line ends after it, the file is data.
  const typed = file.text.split('\0', 1)[0]!;
  if (/[^\0\r\n]/.test(file.text.slice(typed.length))) return undefined;
  if (encoding !== 'utf-16le' && encoding !== 'utf-16be') {
    const unfit = file.lines().find(({ text }) => !encodeText(text, encoding));
    if (unfit) return file.refuse(unfit.number, unencodableReason(unfit.text, encoding));
  }
  const payload = withStoredText(stored, encoding, old.text, fittedText(typed, old.text));
  return payload && replacePayload(container, resource, payload, block);
}
