import type { TextPreview } from '../preview';
import { type PreviewKind, textFile } from './preview-kind';

export const textKind: PreviewKind<TextPreview> = {
  lines: linesOf,
  words: (preview) =>
    linesOf(preview).map((text, index, { length }) => ({
      text,
      place: length > 1 ? `line ${index + 1}` : undefined,
    })),
  files: ({ text }) => [textFile(text)],
  picture: () => undefined,
};

function linesOf({ text }: TextPreview): string[] {
  return text.replace(/\r?\n$/, '').split(/\r\n|[\r\n]/);
}
