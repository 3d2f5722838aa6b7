/**
 * A library's two palettes list its members: PLM2 by id, and CPST by name, in the same order.
 *
 *   PLM2   u16 columns, u16 count, items: i16 id, u16 kind, i32 -1 if the id is a member's, a text, padding to 2
 */
import { ByteWriter } from '../../../binary/byte-writer';
import { unlessFaulty } from '../../../binary/format-error';
import { unitsToString } from '../../../text/code-units';
import { grouped } from '../../../text/numbers';
import type { Change } from '../../contract/editing';
import type { Contents } from '../../contract/format';
import { Refusal } from '../../contract/refusal';
import { withStored } from '../../shared/replace-stored';
import { findResource } from '../../shared/resources-by-type';
import type { LabviewResource } from '../container/layout';
import { pascalName } from '../editing/pascal-name';
import { LabviewPayloadReader } from '../payloads/payload-reader';
import { inspectMember } from './member-file';
import { VI_PALETTE } from './members';

const IS_MEMBER = -1;
const LARGEST_ID = 0x7fff;
const MOST_ITEMS = 0xffff;
const USUAL_COLUMNS = 5;

interface Item {
  readonly id: number;
  readonly isMember: boolean;
  /** All that follows the id. */
  readonly fields: Uint8Array;
  /** In stored form. */
  readonly name: string | null;
}

interface Palette {
  readonly itemList: LabviewResource;
  readonly nameList: LabviewResource;
  readonly columns: number;
  readonly items: readonly Item[];
  readonly afterItems: Uint8Array;
  readonly afterNames: Uint8Array;
}

/** Nothing if it is missing, or if its two halves cannot be read or do not match. */
export function readPalette(contents: Contents<LabviewResource>, id: number): Palette | undefined {
  const [itemList, nameList] = [findResource(contents, 'PLM2', id), findResource(contents, 'CPST', id)];
  if (!itemList || !nameList) return undefined;
  return unlessFaulty(() => {
    const reader = new LabviewPayloadReader(itemList.stored, contents.codePage, 'the palette');
    const names = new LabviewPayloadReader(nameList.stored, contents.codePage, 'the names');
    const [columns, count] = [reader.u16(), reader.u16()];
    if (names.u32() !== count) return undefined;
    const items = reader.list(count, (): Item => {
      const [itemId, start] = [reader.i16(), reader.offset];
      const isMember = reader.skip(2).i32() === IS_MEMBER;
      reader.pascalBytes();
      const fields = reader.source.subarray(start, reader.align(2).offset);
      return { id: itemId, isMember, fields, name: unitsToString(names.pascalBytes()) };
    });
    return { itemList, nameList, columns, items, afterItems: reader.rest(), afterNames: names.rest() };
  });
}

/** The changes are to members' files. */
export function paletteWithMembersChanged(
  palette: Palette,
  changes: readonly Change<LabviewResource>[],
): LabviewResource[] | Refusal {
  const byOldId = new Map(changes.map((change) => [change.before?.id, change]));
  const kept = palette.items.flatMap((item) => {
    const { before, after } = (item.isMember ? byOldId.get(item.id) : undefined) ?? {};
    if (!before) return item;
    return after ? { ...item, id: after.id, name: item.name === before.name ? after.name : item.name } : [];
  });
  const isForVis = palette.itemList.id === VI_PALETTE;
  const added = changes.flatMap(({ before, after }) =>
    after && !before && inspectMember(after)?.fileType === (isForVis ? 'LVIN' : 'LVCC')
      ? newItem(after, isForVis)
      : [],
  );
  const items = [...kept, ...added];
  if (items.length > MOST_ITEMS || items.some(({ id }) => id > LARGEST_ID || id < -LARGEST_ID - 1)) {
    return new Refusal(
      `The library's palette lists this member by a 16-bit id, which is at most ${grouped(LARGEST_ID)}.`,
    );
  }

  const columns = palette.columns === 0 && added.length > 0 ? USUAL_COLUMNS : palette.columns;
  const itemList = new ByteWriter('big').u16(columns).u16(items.length);
  const nameList = new ByteWriter('big').u32(items.length);
  for (const { id, fields, name } of items) {
    itemList.align(2).i16(id).bytes(fields);
    nameList.bytes(pascalName(name));
  }
  return [
    withStored(palette.itemList, itemList.bytes(palette.afterItems).toBytes()),
    withStored(palette.nameList, nameList.bytes(palette.afterNames).toBytes()),
  ];
}

/** As LabVIEW writes it. */
function newItem({ id, name }: LabviewResource, isVi: boolean): Item {
  const fields = new ByteWriter('big').u16(isVi ? 5 : 1).i32(IS_MEMBER);
  fields.bytes(pascalName(isVi ? 'InstrUse' : 'DDOUse')).align(2);
  return { id, isMember: true, fields: fields.toBytes(), name };
}
