/** A LabVIEW data type. Types of one table share their members, and a damaged table may even hold a cycle. */
export interface DataType {
  code: number;
  /** The byte before the code. */
  flags: number;
  label?: string;
  /** A cluster's fields, a pane's terminals, a map's key and value, or the one element of an array, a repeat, a typedef or a queue. */
  members: DataType[];
  /** An enum's names. */
  items?: string[];
  units?: Unit[];
  rank?: number;
  /** A block's size, or how often a repeat holds its element. */
  count?: number;
  /** The kind of a refnum, of an I/O name or of measurement data. */
  variety?: number;
  /** What a refnum refers to, in the words of its driver or of .NET: `NIDAQ Task`. */
  target?: string;
  /** The I/O name by which a driver's refnum is chosen. */
  ioName?: DataType;
  fixedPoint?: FixedPoint;
  /** A typedef's or a class's file. */
  fileName?: string;
  pattern?: number;
  terminalFlags?: number[];
  /** Why the descriptor could not be read. Nothing but its code is then known. */
  problem?: string;
}

export interface FixedPoint {
  readonly isSigned: boolean;
  readonly wordLength: number;
  readonly integerLength: number;
  readonly hasOverflowStatus: boolean;
}

export interface Unit {
  readonly base: number;
  readonly exponent: number;
}

export const CODE = {
  void: 0x00,
  wideBoolean: 0x20,
  boolean: 0x21,
  string: 0x30,
  path: 0x32,
  picture: 0x33,
  cString: 0x34,
  pascalString: 0x35,
  ioName: 0x37,
  substring: 0x3f,
  array: 0x40,
  arrayPointer: 0x41,
  subarray: 0x4f,
  cluster: 0x50,
  variant: 0x53,
  measurement: 0x54,
  complexFixedPoint: 0x5e,
  fixedPoint: 0x5f,
  block: 0x60,
  voidBlock: 0x62,
  alignedBlock: 0x63,
  repeat: 0x64,
  alignmentMarker: 0x65,
  refnum: 0x70,
  set: 0x73,
  map: 0x74,
  pointer: 0x80,
  pointerTo: 0x83,
  pane: 0xf0,
  typedef: 0xf1,
  polymorphic: 0xf2,
} as const;

export interface NumberType {
  readonly name: string;
  readonly form: 'signed' | 'unsigned' | 'float' | 'complex';
  readonly size: number;
}

/** From code 1 on. */
const NUMBER_TYPES: readonly NumberType[] = [
  ...[1, 2, 4, 8].map((size) => ({ name: `I${size * 8}`, form: 'signed' as const, size })),
  ...[1, 2, 4, 8].map((size) => ({ name: `U${size * 8}`, form: 'unsigned' as const, size })),
  ...['SGL', 'DBL', 'EXT'].map((name, index) => ({ name, form: 'float' as const, size: 4 << index })),
  ...['CSG', 'CDB', 'CXT'].map((name, index) => ({ name, form: 'complex' as const, size: 8 << index })),
];

export function isEnum(code: number): boolean {
  return code >= 0x15 && code <= 0x17;
}

export function isQuantity(code: number): boolean {
  return code >= 0x19 && code <= 0x1e;
}

/** An enum or a physical quantity has the code of its number, plus 0x10. */
export function numberTypeOf(code: number): NumberType | undefined {
  return NUMBER_TYPES[(isEnum(code) || isQuantity(code) ? code - 0x10 : code) - 1];
}

/** What a typedef stands for, and any other type itself. */
export function underlying(type: DataType): DataType {
  // A typedef holds its type inline, so there is no cycle here.
  return type.code === CODE.typedef && type.members[0] ? underlying(type.members[0]) : type;
}
