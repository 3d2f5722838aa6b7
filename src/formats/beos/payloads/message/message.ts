/** A flattened BMessage: a `what` code and named, typed arrays. Its first word gives its form and its own byte order. */
import { type ByteOrder, ByteReader } from '../../../../binary/byte-reader';
import { damaged } from '../../../../binary/format-error';
import { readDanoMessage } from './dano';
import type { MessageBody } from './fields';
import { readHaikuMessage } from './haiku';
import { readR5Message } from './r5';

export interface Message extends MessageBody {
  readonly form: string;
  readonly byteOrder: ByteOrder;
}

const FORMS = [
  { magic: 'FOB1', form: 'R5', read: readR5Message },
  { magic: 'FOB2', form: 'Dano', read: readDanoMessage },
  { magic: '1FMH', form: 'Haiku', read: readHaikuMessage },
].flatMap((form) => (['little', 'big'] as const).map((byteOrder) => ({ ...form, byteOrder })));

function formOf(bytes: Uint8Array): (typeof FORMS)[number] | undefined {
  if (bytes.length < 4) return undefined;
  return FORMS.find(({ magic, byteOrder }) => new ByteReader(bytes, byteOrder).typeCode() === magic);
}

export function isMessage(bytes: Uint8Array): boolean {
  return formOf(bytes) !== undefined;
}

/** Nested messages stay bytes. For one of those, `offset` is its item's, so that its own items have payload offsets too. */
export function parseMessage(bytes: Uint8Array, offset = 0): Message {
  const found = formOf(bytes);
  if (!found) throw damaged('the data does not start like a message', offset);
  const { form, byteOrder, read } = found;
  return { form, byteOrder, ...read(new ByteReader(bytes, byteOrder, offset).begin('the message')) };
}
