import { bigEndian, type Bytes, concat } from '../bytes';

/** A type together with its default value. */
export interface Typed {
  code: number;
  label?: string;
  /** What follows the code. `indexOf` gives another type's place in the table. */
  body: (indexOf: (other: Typed) => number) => Bytes;
  flattened: Bytes;
  /** What a wire of this type stores: its width, and the code of its elements. */
  signalKind?: number;
  /** An enum's. */
  items?: readonly string[];
  /** A cluster's members, an array's element, or what a type definition wraps. */
  parts?: readonly Typed[];
}

interface Terminal {
  control: Typed;
  flags: number;
}

export function pascalString(text: string): Uint8Array {
  return bigEndian().u8(text.length).bytes(text).finish();
}

export function longString(text: string): Uint8Array {
  return bigEndian().u32(text.length).bytes(text).finish();
}

const VARIABLE_SIZE = '\xff\xff\xff\xff';
export const VOID: Typed = { code: 0, body: () => '', flattened: '' };

export function boolean(label: string, value: boolean): Typed {
  return { code: 0x21, label, body: () => '', flattened: [Number(value)], signalKind: 0x121 };
}

export function int32(label: string, value: number): Typed {
  return {
    code: 0x03,
    label,
    body: () => [0],
    flattened: bigEndian().u32(value).finish(),
    signalKind: 0x103,
  };
}

export function double(label: string, value: number): Typed {
  return {
    code: 0x0a,
    label,
    body: () => [0],
    flattened: bigEndian().f64(value).finish(),
    signalKind: 0x10a,
  };
}

export function seconds(label: string, value: number): Typed {
  const [unitCount, second, exponent] = [1, 2, 1];
  return {
    ...double(label, value),
    code: 0x1a,
    body: () => bigEndian().u16(unitCount, second, exponent).u8(0).finish(),
  };
}

export function string(label: string, value: string): Typed {
  return { code: 0x30, label, body: () => VARIABLE_SIZE, flattened: longString(value), signalKind: 0x230 };
}

export function enumeration(label: string, items: readonly string[], value: number): Typed {
  const body = bigEndian()
    .u16(items.length)
    .bytes(...items.map(pascalString))
    .align(2)
    .u8(0)
    .finish();
  return {
    code: 0x16,
    label,
    body: () => body,
    flattened: bigEndian().u16(value).finish(),
    signalKind: 0x106,
    items,
  };
}

export function doubleArray(label: string, values: readonly number[]): Typed {
  return {
    code: 0x40,
    signalKind: 0x20a,
    parts: [double('', 0)],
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

export function cluster(label: string, members: readonly Typed[]): Typed {
  return {
    code: 0x50,
    signalKind: 0x8350,
    parts: members,
    label,
    body: (indexOf) =>
      bigEndian()
        .u16(members.length, ...members.map(indexOf))
        .finish(),
    flattened: concat(...members.map((member) => member.flattened)),
  };
}

export function errorCluster(label: string): Typed {
  return cluster(label, [boolean('status', false), int32('code', 0), string('source', '')]);
}

export function withoutDefinition(type: Typed): Typed {
  return type.code === 0xf1 ? type.parts![0]! : type;
}

export function nameOf(type: Typed): string {
  return withoutDefinition(type).label ?? '';
}

/** The inner descriptor is inline and, as in LabVIEW's own files, states a length that is 4 too large. */
export function typeDefinition(fileName: string, inner: Typed): Typed {
  return {
    code: 0xf1,
    signalKind: inner.signalKind,
    parts: [inner],
    body: (indexOf) =>
      bigEndian()
        .u32(0, 1)
        .bytes(pascalString(fileName), descriptor(inner, indexOf, 4))
        .finish(),
    flattened: inner.flattened,
  };
}

/** The usual pane of 12 terminals, by terminal number. */
export function connectorPane(terminals: Readonly<Record<number, Terminal>>): Typed {
  const all = Array.from({ length: 12 }, (_, number) => terminals[number] ?? { control: VOID, flags: 0 });
  const body: Typed['body'] = (indexOf) =>
    bigEndian()
      .u16(all.length, ...all.map(({ control }) => indexOf(control)), 0x0300, 0x0078)
      .u32(...all.map(({ flags }) => flags))
      .u16(0)
      .finish();
  return { code: 0xf0, body, flattened: '' };
}

function descriptor({ code, label, body }: Typed, indexOf: (other: Typed) => number, excess = 0): Uint8Array {
  const rest = concat(body(indexOf), label ? bigEndian().bytes(pascalString(label)).align(2).finish() : '');
  return bigEndian()
    .u16(4 + rest.length + excess)
    .u8(label ? 0x40 : 0, code)
    .bytes(rest)
    .finish();
}

/** The flat table of 8.0 and later: every distinct descriptor, parts first, and then the top list. */
export function typeTable(topList: readonly Typed[]): Uint8Array {
  const descriptors: string[] = [];
  const indexOf = (control: Typed): number => {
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
