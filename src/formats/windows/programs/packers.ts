import type { PeHeaders } from '../containers/pe/headers';

/** By the name of a section that each adds. */
const PACKERS = new Map([
  ['UPX0', 'UPX'],
  ['.aspack', 'ASPack'],
  ['.MPRESS1', 'MPRESS'],
]);

export function packerOf({ sections }: PeHeaders): string | undefined {
  return sections.map(({ name }) => PACKERS.get(name)).find(Boolean);
}
