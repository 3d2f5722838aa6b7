import { foldedFileName } from '../model/exporting/export-names';
import { CODE_PAGES, type CodePage, encodeText } from '../text/code-pages';
import { unitsToString } from '../text/code-units';

const NOT_ASCII = /\P{ASCII}/u;

/**
 * Finds things by a file name as a VI spells it. A project from Windows may differ from its VIs' paths in letter case,
 * one from macOS in how accents are encoded, and a short name may have been read in the wrong code page.
 */
export class NameIndex<T> {
  private readonly byName = new Map<string, T[]>();
  private readonly byBytes = new Map<string, T[]>();
  /** Those that `byBytes` does not have yet, since it is dear and seldom needed. */
  private readonly notAscii: [name: string, item: T][] = [];

  static of(names: readonly string[]): NameIndex<string> {
    const index = new NameIndex<string>();
    for (const name of names) index.add(name, name);
    return index;
  }

  add(name: string, item: T): void {
    append(this.byName, foldedFileName(name), item);
    if (NOT_ASCII.test(name)) this.notAscii.push([name, item]);
  }

  named(name: string): readonly T[] {
    return this.byName.get(foldedFileName(name)) ?? (NOT_ASCII.test(name) ? this.storedAlike(name) : []);
  }

  private storedAlike(name: string): T[] {
    for (const [known, item] of this.notAscii.splice(0))
      for (const form of storedForms(known)) append(this.byBytes, form, item);
    return storedForms(name).flatMap((form) => this.byBytes.get(form) ?? []);
  }
}

/** Its bytes in each code page that has its characters. */
function storedForms(name: string): string[] {
  const forms = (Object.keys(CODE_PAGES) as CodePage[]).flatMap(
    (codePage) => encodeText(name, codePage) ?? [],
  );
  return [...new Set(forms.map(unitsToString))];
}

function append<T>(lists: Map<string, T[]>, key: string, item: T): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
