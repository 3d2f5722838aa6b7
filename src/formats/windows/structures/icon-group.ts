/**
 * A group of icons or cursors is u16 0, u16 kind, u16 count, then entries of 14 bytes that end in the u16 id
 * of a member. The other 12 bytes repeat what the member says, often wrongly, so they are not used.
 */
import { TYPE } from '../types';
import { type Field, type ResourceInFile, WindowsPayloadReader } from './payload-reader';

export const GROUP_ENTRY_SIZE = 14;

export interface IconGroup {
  readonly memberType: typeof TYPE.icon | typeof TYPE.cursor;
  readonly members: readonly Field<number>[];
}

export function parseIconGroup(source: ResourceInFile): IconGroup {
  const reader = new WindowsPayloadReader(source, 'the list of members');
  const count = reader.skip(4).u16();
  reader.need(count * GROUP_ENTRY_SIZE);
  return {
    memberType: source.resource.type === TYPE.cursorGroup ? TYPE.cursor : TYPE.icon,
    members: Array.from({ length: count }, () => reader.skip(GROUP_ENTRY_SIZE - 2).ordinal()),
  };
}
