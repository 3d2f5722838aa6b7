/** A flattened value as data. `ValueReader` makes it, and `valueNode` words it. */
import type { Path } from '../payloads/path';
import type { DataType } from './data-type';

export type Value = Content & {
  /** As declared: with its label, and perhaps a typedef. */
  readonly type: DataType;
};

/** An EXT stays as its 128 bits, since no JavaScript number holds it. */
export type Real =
  { readonly size: 4 | 8; readonly number: number } | { readonly size: 16; readonly bits: bigint };

export type Content =
  /** An enum too. */
  | { readonly kind: 'integer'; readonly integer: bigint }
  /** A complex number has two parts. */
  | { readonly kind: 'real'; readonly parts: readonly Real[] }
  | { readonly kind: 'boolean'; readonly isTrue: boolean }
  /** An I/O name too. */
  | { readonly kind: 'string'; readonly bytes: Uint8Array }
  | { readonly kind: 'path'; readonly path: Path }
  | { readonly kind: 'bytes'; readonly bytes: Uint8Array }
  | { readonly kind: 'timestamp'; readonly seconds: bigint; readonly fraction: bigint }
  | { readonly kind: 'refnum'; readonly refnum: number }
  /** The private data of each level of inheritance, whose types are in the classes' own files. */
  | { readonly kind: 'object'; readonly className: string; readonly levels: readonly Uint8Array[] }
  | {
      readonly kind: 'variant';
      readonly held: Value;
      readonly attributes: readonly Attribute[];
      readonly attributeCount: number;
    }
  /** A waveform too. `members` is shorter than `count` if the reader's budget ran out. */
  | { readonly kind: 'cluster'; readonly members: readonly Value[]; readonly count: number }
  /** A set too, and a map as clusters of key and value. `elements` are the first of `count`. */
  | {
      readonly kind: 'array';
      readonly dimensions: readonly number[];
      readonly elements: readonly Value[];
      readonly count: number;
    };

export interface Attribute {
  readonly name: string;
  readonly value: Value;
}
