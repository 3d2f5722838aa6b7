import { ByteBuilder, type ByteOrder, type Bytes, concat } from './bytes';

export interface MessageField {
  name: string;
  type: string;
  items: readonly Bytes[];
}

export type MessageBuilder = (order: ByteOrder, what: string, fields: readonly MessageField[]) => Uint8Array;

const isFixed = ({ type }: MessageField) => !['CSTR', 'MSGG', 'RAWT'].includes(type);

function sizedItems(order: ByteOrder, field: MessageField, alignment: number) {
  if (isFixed(field)) return concat(...field.items);
  const data = new ByteBuilder(order);
  for (const item of field.items) data.u32(item.length).bytes(item).align(alignment);
  return data.finish();
}

/** The checksum is left 0. */
export const r5Message: MessageBuilder = (order, what, fields) => {
  const body = new ByteBuilder(order);
  for (const field of fields) {
    const data = sizedItems(order, field, 8);
    const [isMini, isSingle] = [data.length < 256, field.items.length === 1];
    body
      .u8(1 | (isMini ? 2 : 0) | (isFixed(field) ? 4 : 0) | (isSingle ? 8 : 0))
      .fourCharacterCode(field.type);
    body[isMini ? 'u8' : 'u32'](...(isSingle ? [] : [field.items.length]), data.length);
    body.u8(field.name.length).bytes(field.name, data);
  }
  const message = new ByteBuilder(order).fourCharacterCode('FOB1').u32(0, 18 + body.length);
  return message.fourCharacterCode(what).u8(1).bytes(body.finish()).u8(0).finish();
};

/** The hash table is left empty. */
export const haikuMessage: MessageBuilder = (order, what, fields) => {
  const [table, area] = [new ByteBuilder(order), new ByteBuilder(order)];
  for (const field of fields) {
    const data = sizedItems(order, field, 1);
    table.u16(isFixed(field) ? 3 : 1, field.name.length + 1).fourCharacterCode(field.type);
    table.u32(field.items.length, data.length, area.length, -1);
    area.bytes(field.name, '\0', data);
  }
  const message = new ByteBuilder(order).fourCharacterCode('1FMH').fourCharacterCode(what).padTo(36);
  return message
    .u32(area.length, fields.length, 5)
    .fill(20, 0xff)
    .bytes(table.finish(), area.finish())
    .finish();
};

export const danoMessage: MessageBuilder = (order, what, fields) => {
  const sections = new ByteBuilder(order);
  const addSection = (code: string, body: Bytes) =>
    sections
      .fourCharacterCode(code)
      .u32(8 + body.length)
      .bytes(body)
      .align(8);
  for (const field of fields) {
    const { name, type, items } = field;
    const code = items.length === 1 ? 'SGDa' : isFixed(field) ? 'FADa' : 'VADa';
    const body = new ByteBuilder(order).fourCharacterCode(type).u32(code === 'VADa' ? 0 : items[0]!.length);
    body.u8(name.length).bytes(name, '\0').align(8);
    if (code === 'FADa') body.u32(items.length, 0);
    if (code === 'VADa') {
      const data = new ByteBuilder(order);
      const ends = items.map((item) => data.align(8).bytes(item).length);
      body
        .u32(items.length, data.align(8).length)
        .bytes(data.finish())
        .u32(...ends);
    } else {
      body.bytes(...items);
    }
    addSection(code, body.finish());
  }
  addSection('DXIn', '');
  addSection('DDEn', '');
  const message = new ByteBuilder(order).fourCharacterCode('FOB2').u32(16 + sections.length);
  return message.fourCharacterCode(what).u32(0).bytes(sections.finish()).finish();
};
