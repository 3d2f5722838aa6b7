/**
 * Flattened data has no framing: only its type says where a value ends. LabVIEW's own files are big-endian.
 *
 *   array     a u32 for each dimension, slowest first, then the elements
 *   cluster   its members, back to back
 *   variant   u32 version (before 8.0, its length), its type, its value, u32 n, n attributes: a string and a variant.
 *             The type is nested before 8.0, and a table since. Inside a VI from 8.6 on, it is a position in the VI's table.
 */
import { damaged, unsupported } from '../../../binary/format-error';
import { checkLimit } from '../../../binary/limits';
import type { LabviewPayloadReader } from '../payloads/payload-reader';
import { CODE, type DataType } from './data-type';
import { readNestedType, readTypeTable, type TypeTable } from './descriptor';
import { listedType } from './file-types';
import { readScalar } from './scalar-values';
import type { Content, Value } from './value';
import { layoutOf, ownSize } from './value-layout';

const MOST_ELEMENTS = 1000;
const MOST_VALUES = 20_000;
const MOST_STEPS = 1_000_000;
/** In values. Its digits take long to work out. */
const COST_OF_EXTENDED = 10;
/** In steps, for each type that a variant brings along. */
const COST_OF_TYPE = 5;
const VERSION_8 = 0x08000000;

/** Reads values one after another, within one budget of values and of work. */
export class ValueReader {
  private valuesLeft = MOST_VALUES;
  private steps = 0;
  private readonly sizes = new Map<DataType, number | undefined>();

  /** `table` is that of the VI which holds the values. */
  constructor(
    private readonly reader: LabviewPayloadReader,
    private readonly table?: TypeTable,
  ) {}

  read(type: DataType, depth = 0): Value {
    this.step(depth);
    this.valuesLeft--;
    return { type, ...this.content(layoutOf(type), depth + 1) };
  }

  skip(type: DataType, count = 1, depth = 0): void {
    if (count === 0) return;
    this.step(depth);
    const size = this.fixedSize(type, depth);
    if (size !== undefined) {
      this.reader.skip(size === 0 ? 0 : this.checkedLength(size * count));
      return;
    }
    const layout = layoutOf(type);
    const { valuesLeft } = this;
    // With no budget, what a value holds is skipped.
    this.valuesLeft = 0;
    try {
      for (let index = 0; index < count; index++) {
        this.step(depth);
        this.content(layout, depth + 1);
      }
    } finally {
      this.valuesLeft = valuesLeft;
    }
  }

  private content(layout: DataType, depth: number): Content {
    if (layout.problem) return readScalar(this.reader, layout);
    switch (layout.code) {
      case CODE.cluster:
        return this.cluster(layout.members, depth);
      case CODE.array:
      case CODE.repeat:
        return this.array(layout.members[0]!, this.dimensions(layout), depth);
      case CODE.variant:
        return this.variant(layout, depth);
      default: {
        const scalar = readScalar(this.reader, layout);
        if (scalar.kind === 'real' && scalar.parts[0]!.size === 16)
          this.valuesLeft -= COST_OF_EXTENDED * scalar.parts.length;
        return scalar;
      }
    }
  }

  private cluster(types: readonly DataType[], depth: number): Content {
    const members: Value[] = [];
    for (const type of types) {
      if (this.valuesLeft > 0) members.push(this.read(type, depth));
      else this.skip(type, 1, depth);
    }
    return { kind: 'cluster', members, count: types.length };
  }

  private array(element: DataType, dimensions: readonly number[], depth: number): Content {
    const count = product(dimensions);
    if (count > Number.MAX_SAFE_INTEGER) throw damaged('an array has an impossible number of elements');
    const elements: Value[] = [];
    while (elements.length < Math.min(count, MOST_ELEMENTS) && this.valuesLeft > 0)
      elements.push(this.read(element, depth));
    this.skip(element, count - elements.length, depth);
    return { kind: 'array', dimensions, elements, count };
  }

  private variant(variant: DataType, depth: number): Content {
    const { reader } = this;
    const held = this.read(this.heldType(), depth);
    const attributes = reader.list(reader.u32(), () => ({
      name: reader.longText().text,
      value: this.read(variant, depth),
    }));
    return {
      kind: 'variant',
      held,
      attributes: attributes.slice(0, this.valuesLeft > 0 ? MOST_ELEMENTS : 0),
      attributeCount: attributes.length,
    };
  }

  private heldType(): DataType {
    const { reader, table } = this;
    if (reader.order === 'little') throw unsupported('the layout of a little-endian variant is not known');
    if (reader.u32() < VERSION_8) return readNestedType(reader);
    // A table starts with a u32 count, and no position is 0.
    if (table && reader.fork().u16() !== 0) return listedType(table, reader.variableWord());
    const own = readTypeTable(reader);
    this.steps += own.types.length * COST_OF_TYPE;
    return listedType(own, 1);
  }

  private dimensions({ count, rank = 0 }: DataType): number[] {
    return count === undefined ? this.reader.list(rank, () => this.reader.u32()) : [count];
  }

  /** Nothing if the size varies or is unknown. */
  private fixedSize(type: DataType, depth: number): number | undefined {
    if (this.sizes.has(type)) return this.sizes.get(type);
    checkLimit('nesting', depth);
    const shape = layoutOf(type);
    let size = ownSize(shape);
    if (!shape.problem && (shape.code === CODE.cluster || shape.code === CODE.repeat)) {
      const sum = shape.members.reduce(
        (total, member) => total + (this.fixedSize(member, depth + 1) ?? NaN),
        0,
      );
      size = shape.count === 0 ? 0 : Number.isNaN(sum) ? undefined : sum * (shape.count ?? 1);
    }
    this.sizes.set(type, size);
    return size;
  }

  private checkedLength(length: number): number {
    if (length > Number.MAX_SAFE_INTEGER) throw damaged('a value has an impossible size');
    return length;
  }

  private step(depth: number): void {
    checkLimit('nesting', depth);
    this.reader.limit(++this.steps, MOST_STEPS, 'values');
  }
}

function product(dimensions: readonly number[]): number {
  return dimensions.includes(0) ? 0 : dimensions.reduce((count, length) => count * length, 1);
}
