import type { Contents, Resource } from '../../formats/contract/format';
import { nameOf, typeTitle } from '../resources/naming';

/** In UTF-8 bytes. With a suffix and an extension it stays under the usual limit of 255. */
const LONGEST_STEM = 150;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

/** `Dialog-100-en-US`. */
export function stemOf(contents: Contents, resource: Resource): string {
  const { type, id, language } = resource;
  const languageName = language ? contents.format.languageName?.(language) : undefined;
  const words = [
    typeTitle(contents, type).replace(/,? /g, '-'),
    id?.toString(),
    nameOf(contents, resource),
    languageName,
  ];
  return words.filter(Boolean).join('-');
}

/** Hands out names that stay inside a folder and differ on any file system, whatever text they are made from. */
export class FileNamer {
  private readonly uses = new Map<string, number>();

  nameFor(stem: string, suffix: string, extension: string): string {
    const ending = `.${safe(extension)}`;
    const safeStem = shortened(safe(stem));
    const isRedundant = safeStem.toLowerCase().endsWith(ending.toLowerCase());
    const base =
      ((isRedundant ? safeStem.slice(0, -ending.length) : safeStem) + suffix).replace(
        WINDOWS_DEVICE,
        '_$1',
      ) || '_';
    const firstChoice = folded(base + ending);
    let name = base + ending;
    while (this.uses.has(folded(name))) {
      const count = this.uses.get(firstChoice)! + 1;
      this.uses.set(firstChoice, count);
      name = `${base}~${count}${ending}`;
    }
    this.uses.set(folded(name), 1);
    return name;
  }
}

/** Letters, digits and harmless punctuation only. It neither hides behind a dot nor passes for an option. */
function safe(text: string): string {
  return text
    .slice(0, LONGEST_STEM)
    .normalize('NFC')
    .replace(/[^\p{L}\p{N}\p{M} _.,+#()@=!&'[\]%-]/gu, '_')
    .replace(/^[-. ]|\.(?=\.)|[. ]$/g, '_');
}

function shortened(text: string): string {
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(LONGEST_STEM));
  return text.slice(0, read);
}

function folded(name: string): string {
  return name.normalize('NFKC').toUpperCase().toLowerCase();
}
