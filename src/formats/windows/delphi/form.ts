/** A form of Delphi, C++Builder or Lazarus is shown and exported as its text. */
import { hasSignature } from '../../../binary/bytes';
import { attempt, FormatError, unlessFaulty } from '../../../binary/format-error';
import { type Decoded, labelFrom } from '../../../previews/decoded';
import { counted } from '../../../text/numbers';
import type { Structure } from '../../contract/editing';
import { demand } from '../../shared/payload-checks';
import { languageCodePage } from '../languages';
import type { ResourceInFile } from '../structures/payload-reader';
import { FORM_SIGNATURE, type FormText, formText } from './form-text';

/** Lazarus gives each form its version, and each data module its resolution. */
const LAZARUS_PROPERTY = /^ {2}(LCLVersion|PPI) = /;
const MOST_SHOWN_LINES = 100_000;

export const FORM_STRUCTURE: Structure = {
  check: ({ stored }) =>
    demand(isForm(stored), `it does not start with ${FORM_SIGNATURE}, as a binary form does`),
};

export function isForm(payload: Uint8Array): boolean {
  return hasSignature(payload, FORM_SIGNATURE);
}

export function decodeForm({ resource: { stored, language }, contents }: ResourceInFile): Decoded {
  const codePage = languageCodePage(language) ?? contents.codePage;
  const read = (isFreePascal: boolean, isReadable = true): FormText =>
    formText(stored, { isFreePascal, codePage, isReadable });
  const { isLazarus, form } = inItsDialect(read);
  const { heading, lines, end } = form;
  const hasRest = stored.subarray(end).some((byte) => byte !== 0);
  return {
    label: labelFrom(`${isLazarus ? 'Lazarus' : 'Delphi'} form ${heading}`),
    preview: { kind: 'text', text: `${lines.slice(0, MOST_SHOWN_LINES).join('\n')}\n`, isCode: true },
    facts: [
      ...(lines.length > MOST_SHOWN_LINES
        ? [{ label: 'Text', value: `shown up to ${counted(MOST_SHOWN_LINES, 'line')}` }]
        : []),
      ...(hasRest ? [{ label: 'After the form', value: counted(stored.length - end, 'byte') }] : []),
    ],
    toFile: () => ({
      extension: isLazarus ? 'lfm' : 'dfm',
      bytes: new TextEncoder().encode(`${read(isLazarus, false).lines.join('\r\n')}\r\n`),
    }),
  };
}

/** The stream does not say who wrote it, so its properties decide, or else the way in which it can be read. */
function inItsDialect(read: (isFreePascal: boolean) => FormText): { isLazarus: boolean; form: FormText } {
  const delphi = attempt(() => read(false));
  const isFaulty = delphi instanceof FormatError;
  if (isFaulty ? delphi.code !== 'limit' : delphi.lines.some((line) => LAZARUS_PROPERTY.test(line))) {
    const form = unlessFaulty(() => read(true));
    if (form) return { isLazarus: true, form };
  }
  if (isFaulty) throw delphi;
  return { isLazarus: false, form: delphi };
}
