import type { ResourceType } from '../contract/format';
import { TYPE } from './types';

export const [MOVEABLE, PURE, PRELOAD, DISCARDABLE] = [0x10, 0x20, 0x40, 0x1000];
export const MEMORY_FLAG_NAMES = {
  [MOVEABLE]: 'moveable',
  [PURE]: 'pure',
  [PRELOAD]: 'preload',
  [DISCARDABLE]: 'discardable',
};
const USUAL_FLAGS = new Map<ResourceType, number>([
  [TYPE.icon, MOVEABLE | DISCARDABLE],
  [TYPE.cursor, MOVEABLE | DISCARDABLE],
  [TYPE.stringTable, MOVEABLE | PURE | DISCARDABLE],
  [TYPE.iconGroup, MOVEABLE | PURE | DISCARDABLE],
  [TYPE.cursorGroup, MOVEABLE | PURE | DISCARDABLE],
]);

/** Those that a resource compiler gives. */
export function usualMemoryFlags(type: ResourceType): number {
  return USUAL_FLAGS.get(type) ?? MOVEABLE | PURE;
}
