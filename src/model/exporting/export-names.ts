import type { Contents, Resource } from '../../formats/contract/format';
import { nameOf, typeTitle } from '../resources/naming';

/** In UTF-8 bytes. With a suffix and an extension it stays under the usual limit of 255. */
const LONGEST_STEM = 150;
const LONGEST_NAME = 255;
/** Room for a count such as `~2`. */
const LONGEST_COUNT = 8;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³])(?= *(\.|$))/i;
/** What Windows, macOS or Linux forbids, and what could disguise a name by breaking or reversing it. */
const FORBIDDEN = /[<>:"/\\|?*\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}\u2028-\u202E\u2066-\u2069]/gu;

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
  private readonly used = new Set<string>();
  private readonly counts = new Map<string, number>();
  private readonly reserved: ReadonlySet<string>;

  /** No name that is made up or changed takes one of `memberNames`. */
  constructor(memberNames: readonly string[] = []) {
    this.reserved = new Set(memberNames.map(foldedFileName));
  }

  nameFor(stem: string, suffix: string, extension: string): string {
    const ending = `.${safe(extension)}`;
    const safeStem = shortened(safe(stem), LONGEST_STEM);
    const isRedundant = safeStem.toLowerCase().endsWith(ending.toLowerCase());
    const base = (isRedundant ? safeStem.slice(0, -ending.length) : safeStem) + suffix;
    return this.unusedName(base.replace(WINDOWS_DEVICE, '_$1') || '_', ending);
  }

  /** The members of a library call each other by name, so only what is illegal or unsafe is changed. */
  nameForMember(memberName: string): string {
    const legal = memberName
      .replace(FORBIDDEN, '_')
      .replace(/^[-.]|[. ]$|^$/g, '_')
      .replace(WINDOWS_DEVICE, '_$1');
    const folded = foldedFileName(legal);
    if (legal === memberName && shortened(legal, LONGEST_NAME) === legal && !this.used.has(folded)) {
      this.used.add(folded);
      return legal;
    }
    const ending = /\.\w{1,16}$/.exec(legal)?.[0] ?? '';
    const stem = legal.slice(0, legal.length - ending.length);
    const base = shortened(stem, LONGEST_NAME - LONGEST_COUNT - ending.length);
    // Cutting can bare a space or a dot, and with it a device.
    return this.unusedName(base === stem ? base : base.replace(/[. ]$/, '_'), ending);
  }

  private unusedName(base: string, ending: string): string {
    let name = base + ending;
    const firstChoice = foldedFileName(name);
    while (this.used.has(foldedFileName(name)) || this.reserved.has(foldedFileName(name))) {
      const count = (this.counts.get(firstChoice) ?? 1) + 1;
      this.counts.set(firstChoice, count);
      name = `${base}~${count}${ending}`;
    }
    this.used.add(foldedFileName(name));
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

function shortened(text: string, byteCount: number): string {
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(byteCount));
  return text.slice(0, read);
}

/** Whether it names an ordinary entry of a folder on every system. */
export function isPlainFileName(name: string): boolean {
  return (
    name.length <= LONGEST_NAME &&
    name.search(FORBIDDEN) < 0 &&
    !/^[. ]*$/.test(name) &&
    !WINDOWS_DEVICE.test(name)
  );
}

/** The same for any two names that some file system takes for one. */
export function foldedFileName(name: string): string {
  return name.normalize('NFD').toLowerCase().toUpperCase().normalize('NFD');
}
