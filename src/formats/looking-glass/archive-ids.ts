/** In archive.dat and saved games the id alone says what a resource is: slot s of level n is 4000 + 100n + s. */
export const TITLE_ID = 4000;
export const PLAYER_ID = 4001;
const LEVEL_COUNT = 16;
const IDS_PER_LEVEL = 100;

export const SLOT = {
  mapVersion: 2,
  objectVersion: 3,
  levelInfo: 4,
  tiles: 5,
  textures: 7,
  saveVersion: 40,
} as const;

const SLOT_NAMES: readonly (readonly [first: number, last: number, name: string, isNumbered?: boolean])[] = [
  [2, 2, 'map version'],
  [3, 3, 'object version'],
  [4, 4, 'information'],
  [5, 5, 'tile map'],
  [6, 6, 'schedule'],
  [7, 7, 'texture list'],
  [8, 8, 'objects'],
  [9, 9, 'object cross-references'],
  [10, 24, 'table of object class', true],
  [25, 39, 'defaults of object class', true],
  [40, 40, 'save version'],
  [41, 41, 'miscellaneous'],
  [42, 42, 'texture animation'],
  [43, 44, 'camera table', true],
  [45, 45, 'variables'],
  [46, 47, 'map note table', true],
  [48, 50, 'miscellaneous'],
  [51, 51, 'animation loops'],
  [52, 53, 'miscellaneous'],
];

export function levelSlotOf(id: number): { level: number; slot: number; name: string } | undefined {
  const level = Math.floor((id - TITLE_ID) / IDS_PER_LEVEL);
  const slot = (id - TITLE_ID) % IDS_PER_LEVEL;
  const entry = SLOT_NAMES.find(([first, last]) => slot >= first && slot <= last);
  if (!entry || level >= LEVEL_COUNT) return undefined;
  const [first, , name, isNumbered] = entry;
  return { level, slot, name: isNumbered ? `${name} ${slot - first}` : name };
}
