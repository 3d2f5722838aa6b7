/** The two ways in which Mac resources belong together: an id in a payload, and an id in common. */
import { unlessFaulty } from '../../../binary/format-error';
import { findResource } from '../../shared/resources-by-type';
import { isCompressed, type MacResource } from '../container/layout';
import type { MacContents } from '../lookup';
import { parseControl, parseItemList, parseWindow } from '../payloads/dialog-templates';
import type { IdField } from '../payloads/fields';
import { MENU_ICON_BASE, parseMenu, parseMenuBar } from '../payloads/menus';
import { parseBundle } from '../payloads/records';
import { ICON_FAMILY } from '../types';

/** Types that are used together when they share an id, the chief one first. */
const FAMILIES = [
  ICON_FAMILY,
  ['ICON', 'cicn'],
  ['DLOG', 'dctb', 'dlgx'],
  ['ALRT', 'actb', 'alrx'],
  ['DITL', 'ictb'],
  ['WIND', 'wctb'],
  ['CNTL', 'cctb'],
  ['MENU', 'mctb', 'xmnu'],
  ['TEXT', 'styl'],
];
const FAMILY_OF_TYPE = new Map(FAMILIES.flatMap((family) => family.map((type) => [type, family])));

/** The resources that would be one family with a resource of this type and id, the chief one first. */
export function familyAt(contents: MacContents, type: string, id: number): MacResource[] {
  return (FAMILY_OF_TYPE.get(type) ?? [type]).flatMap((each) => findResource(contents, each, id) ?? []);
}

export interface Mention extends IdField {
  /** The types that the id may stand for, best first. */
  readonly types: readonly string[];
  readonly isPart?: boolean;
  /** Such an id is stored in one byte. */
  readonly isMenuIcon?: boolean;
}

/** The types that can name a resource of each type, other than through a bundle. */
export const NAMED_BY: Readonly<Record<string, readonly string[]>> = {
  DITL: ['DLOG', 'ALRT'],
  MENU: ['MBAR', 'CNTL'],
  CNTL: ['DITL'],
  PICT: ['DITL'],
  ICON: ['DITL', 'MENU'],
  cicn: ['DITL', 'MENU'],
  SICN: ['MENU'],
};

export function mentionsIn(resource: MacResource): Mention[] {
  return isCompressed(resource) ? [] : (unlessFaulty(() => parseMentions(resource)) ?? []);
}

function parseMentions({ type, stored }: MacResource): Mention[] {
  switch (type) {
    case 'ALRT':
    case 'DLOG':
      return [{ ...parseWindow(type, stored).items!, types: ['DITL'], isPart: true }];
    case 'DITL':
      return parseItemList(stored).flatMap(({ kind, named }) =>
        named ? { ...named, types: kind.names! } : [],
      );
    case 'CNTL': {
      const { role, minimum } = parseControl(stored);
      return role === 'comboBox' ? [{ ...minimum, types: ['MENU'] }] : [];
    }
    case 'MBAR':
      return parseMenuBar(stored).map((field) => ({ ...field, types: ['MENU'] }));
    case 'MENU':
      return parseMenu(stored).items.flatMap(({ icon }) =>
        icon ? { ...icon, types: icon.isSmall ? ['SICN'] : ['ICON', 'cicn'], isMenuIcon: true } : [],
      );
    case 'BNDL': {
      const { creator, signature, entries } = parseBundle(stored);
      return [
        { ...signature, types: [creator] },
        ...entries.map((entry) => ({
          ...entry.field,
          types: entry.type === 'ICN#' ? ICON_FAMILY : [entry.type],
        })),
      ];
    }
    default:
      return [];
  }
}

export function targetOf(contents: MacContents, { types, id }: Mention): MacResource | undefined {
  return types.map((type) => findResource(contents, type, id)).find(Boolean);
}

export function fitsMenuIcon(id: number): boolean {
  return id > MENU_ICON_BASE && id <= MENU_ICON_BASE + 0xff;
}
