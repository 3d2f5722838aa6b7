/** What the system looks up in an application: by type and name, and for some entries by id as well. */
import type { Change } from '../../contract/editing';
import type { BeosResource } from '../container/layout';

interface SystemEntry {
  readonly type: string;
  readonly name: string;
  readonly id?: number;
  /** Fits "Haiku finds …". */
  readonly role: string;
}

const SYSTEM_ENTRIES: readonly SystemEntry[] = [
  { type: 'MIMS', name: 'BEOS:APP_SIG', id: 1, role: 'the signature' },
  { type: 'MIMS', name: 'BEOS:TYPE', id: 2, role: 'the file’s own type' },
  { type: 'APPF', name: 'BEOS:APP_FLAGS', id: 1, role: 'the launch flags' },
  { type: 'APPV', name: 'BEOS:APP_VERSION', id: 1, role: 'the version' },
  { type: 'MSGG', name: 'BEOS:FILE_TYPES', id: 1, role: 'the supported types' },
  { type: 'CSTR', name: 'SYS:NAME', id: 1, role: 'the name to translate' },
  { type: 'VICN', name: 'BEOS:ICON', role: 'the application’s vector icon' },
  { type: 'ICON', name: 'BEOS:L:STD_ICON', role: 'the application’s large icon' },
  { type: 'MICN', name: 'BEOS:M:STD_ICON', role: 'the application’s mini icon' },
];

/** The icon of a document type has this before the MIME type in its name. */
const DOCUMENT_ICON_PREFIXES = new Map([
  ['VICN', 'BEOS:'],
  ['ICON', 'BEOS:L:'],
  ['MICN', 'BEOS:M:'],
]);

export function caution({ before, after }: Change<BeosResource>): string | undefined {
  const [was, is] = [before && entryOf(before), after && entryOf(after)];
  if (is?.id !== undefined && is.id !== after?.id) return howFound(is);
  if (!was) return undefined;
  if (!after) return isFoundAs(before!, was) ? `Haiku will no longer find ${was.role}.` : undefined;
  return after.name === before!.name ? undefined : howFound(was);
}

function isFoundAs({ id }: BeosResource, entry: SystemEntry): boolean {
  return id === (entry.id ?? id);
}

function howFound({ role, id, name, type }: SystemEntry): string {
  if (type === 'CADA') return 'Haiku finds translations only under the code of their language.';
  return `Haiku finds ${role} only ${id === undefined ? '' : `as id ${id} `}under the name ${name}.`;
}

function entryOf({ type, name }: BeosResource): SystemEntry | undefined {
  if (name === null) return undefined;
  if (type === 'CADA') return { type, name, role: 'these translations' };
  const prefix = DOCUMENT_ICON_PREFIXES.get(type);
  if (prefix && name.startsWith(prefix) && /^[!-.0-~]+\/[!-~]+$/.test(name))
    return { type, name, role: 'the icon of this document type' };
  return SYSTEM_ENTRIES.find((entry) => entry.type === type && entry.name === name);
}
