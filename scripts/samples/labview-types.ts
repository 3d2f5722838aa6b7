import { bigEndian, type Bytes, concat } from '../../test/builders/bytes';

/** A type together with its default value. */
export interface Control {
  code: number;
  label?: string;
  /** What follows the code. `indexOf` gives another type's place in the table. */
  body: (indexOf: (other: Control) => number) => Bytes;
  flattened: Bytes;
}

export interface Terminal {
  control: Control;
  flags: number;
}

export function pascalString(text: string): Uint8Array {
  return bigEndian().u8(text.length).bytes(text).finish();
}

export function longString(text: string): Uint8Array {
  return bigEndian().u32(text.length).bytes(text).finish();
}

const VARIABLE_SIZE = '\xff\xff\xff\xff';
const VOID: Control = { code: 0, body: () => '', flattened: '' };

export function boolean(label: string, value: boolean): Control {
  return { code: 0x21, label, body: () => '', flattened: [Number(value)] };
}

export function int32(label: string, value: number): Control {
  return { code: 0x03, label, body: () => [0], flattened: bigEndian().u32(value).finish() };
}

export function double(label: string, value: number): Control {
  return { code: 0x0a, label, body: () => [0], flattened: bigEndian().f64(value).finish() };
}

export function seconds(label: string, value: number): Control {
  const [unitCount, second, exponent] = [1, 2, 1];
  return {
    ...double(label, value),
    code: 0x1a,
    body: () => bigEndian().u16(unitCount, second, exponent).u8(0).finish(),
  };
}

export function string(label: string, value: string): Control {
  return { code: 0x30, label, body: () => VARIABLE_SIZE, flattened: longString(value) };
}

export function enumeration(label: string, items: readonly string[], value: number): Control {
  const body = bigEndian()
    .u16(items.length)
    .bytes(...items.map(pascalString))
    .align(2)
    .u8(0)
    .finish();
  return { code: 0x16, label, body: () => body, flattened: bigEndian().u16(value).finish() };
}

export function doubleArray(label: string, values: readonly number[]): Control {
  return {
    code: 0x40,
    label,
    body: (indexOf) =>
      bigEndian()
        .u16(1)
        .bytes(VARIABLE_SIZE)
        .u16(indexOf(double('', 0)))
        .finish(),
    flattened: values.reduce((data, value) => data.f64(value), bigEndian().u32(values.length)).finish(),
  };
}

export function cluster(label: string, members: readonly Control[]): Control {
  return {
    code: 0x50,
    label,
    body: (indexOf) =>
      bigEndian()
        .u16(members.length, ...members.map(indexOf))
        .finish(),
    flattened: concat(...members.map((member) => member.flattened)),
  };
}

/** The inner descriptor is inline and, as in LabVIEW's own files, states a length that is 4 too large. */
export function typeDefinition(fileName: string, inner: Control): Control {
  return {
    code: 0xf1,
    body: (indexOf) =>
      bigEndian()
        .u32(0, 1)
        .bytes(pascalString(fileName), descriptor(inner, indexOf, 4))
        .finish(),
    flattened: inner.flattened,
  };
}

/** The usual pane of 12 terminals, by terminal number. */
export function connectorPane(terminals: Readonly<Record<number, Terminal>>): Control {
  const all = Array.from({ length: 12 }, (_, number) => terminals[number] ?? { control: VOID, flags: 0 });
  const body: Control['body'] = (indexOf) =>
    bigEndian()
      .u16(all.length, ...all.map(({ control }) => indexOf(control)), 0x0300, 0x0078)
      .u32(...all.map(({ flags }) => flags))
      .u16(0)
      .finish();
  return { code: 0xf0, body, flattened: '' };
}

function descriptor(
  { code, label, body }: Control,
  indexOf: (other: Control) => number,
  excess = 0,
): Uint8Array {
  const rest = concat(body(indexOf), label ? bigEndian().bytes(pascalString(label)).align(2).finish() : '');
  return bigEndian()
    .u16(4 + rest.length + excess)
    .u8(label ? 0x40 : 0, code)
    .bytes(rest)
    .finish();
}

/** The flat table of 8.0 and later: every distinct descriptor, parts first, and then the top list. */
export function typeTable(topList: readonly Control[]): Uint8Array {
  const descriptors: string[] = [];
  const indexOf = (control: Control): number => {
    const bytes = Buffer.from(descriptor(control, indexOf)).toString('latin1');
    return descriptors.includes(bytes) ? descriptors.indexOf(bytes) : descriptors.push(bytes) - 1;
  };
  const indexes = topList.map(indexOf);
  return bigEndian()
    .u32(descriptors.length)
    .bytes(...descriptors)
    .u16(indexes.length, ...indexes)
    .finish();
}
