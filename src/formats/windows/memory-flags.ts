import type { ResourceType } from '../contract/format';
import { TYPE } from './types';

const [MOVEABLE, PURE, DISCARDABLE] = [0x10, 0x20, 0x1000];
const MEMORY_FLAGS = new Map<ResourceType, number>([
  [TYPE.icon, MOVEABLE | DISCARDABLE],
  [TYPE.cursor, MOVEABLE | DISCARDABLE],
  [TYPE.stringTable, MOVEABLE | PURE | DISCARDABLE],
  [TYPE.iconGroup, MOVEABLE | PURE | DISCARDABLE],
  [TYPE.cursorGroup, MOVEABLE | PURE | DISCARDABLE],
]);

/** Those that a resource compiler gives. */
export function usualMemoryFlags(type: ResourceType): number {
  return MEMORY_FLAGS.get(type) ?? MOVEABLE | PURE;
}
