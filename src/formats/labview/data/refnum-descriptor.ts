/**
 * What follows a refnum's kind in a type table. Names have a length byte, and are padded to 2.
 *
 *   queue and the like   u16 n, n members
 *   event registration   u16, u16 n, and for each event 6 bytes and a member
 *   a driver's           its class, u16 n, n members (the I/O name), the driver's name
 *   .NET                 u32 1, u32 length, the type's name with its assembly
 *   class                u16, its name
 */
import type { CodePage } from '../../../text/code-pages';
import { LabviewPayloadReader, qualifiedName } from '../payloads/payload-reader';
import type { DataType } from './data-type';
import { REFNUM } from './varieties';

type Details = Partial<Pick<DataType, 'members' | 'fileName' | 'target' | 'ioName'>>;

export function readRefnumDetails(
  reader: LabviewPayloadReader,
  variety: number,
  readMember: () => DataType,
): Details {
  switch (variety) {
    case REFNUM.datalog:
    case REFNUM.viServer:
    case REFNUM.notifier:
    case REFNUM.queue:
    case REFNUM.userEvent:
    case REFNUM.dataValue:
    case REFNUM.fifo:
      return reader.u16() === 1 ? { members: [readMember()] } : {};
    case REFNUM.eventRegistration:
      return {
        members: reader.list(reader.skip(2).u16(), () => {
          reader.skip(6);
          return readMember();
        }),
      };
    case REFNUM.ivi:
      return { target: reader.shortText().text };
    case REFNUM.driver:
    case REFNUM.driverName:
    case REFNUM.driverNameWithData: {
      const kind = reader.shortText().text;
      const [ioName] = reader.list(reader.align(2).u16(), readMember);
      const driver = reader.shortText().text;
      return { ioName, target: kind.includes(driver.split(' ')[0]!) ? kind : `${driver} ${kind}`.trim() };
    }
    case REFNUM.dotNet:
      return reader.u32() === 1 ? { target: reader.longText().text.split(/[,[]/)[0] } : {};
    case REFNUM.classObject:
      return { fileName: className(reader.skip(2).pascalBytes(), reader.codePage) };
    default:
      return {};
  }
}

/** The parts of a qualified name, each with its length, and a zero. “LabVIEW Object” is plain text. */
export function className(bytes: Uint8Array, codePage: CodePage): string {
  const reader = new LabviewPayloadReader(bytes, codePage, 'the name of a class');
  if (bytes.at(-1) !== 0) return reader.decode(bytes);
  const parts = [];
  while (reader.remaining > 1) parts.push(reader.shortText());
  return qualifiedName(parts);
}
