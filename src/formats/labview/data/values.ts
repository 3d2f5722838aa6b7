/**
 * Flattened data is big-endian and has no framing: only its type says where a value ends.
 *
 *   string, picture   u32 length, bytes          array     a u32 for each dimension, slowest first, then the elements
 *   complex           real part, imaginary part  cluster   its members, back to back
 *   timestamp         i64 seconds since 1904, u64 fraction
 */
import { bytesToHex } from '../../../binary/bytes';
import { doubleText, floatText, readDouble, readFloat } from '../../../binary/floats';
import { damaged, unsupported } from '../../../binary/format-error';
import { checkLimit } from '../../../binary/limits';
import type { TreeNode } from '../../../previews/preview';
import { counted, grouped, hex } from '../../../text/numbers';
import { pathText, readPath } from '../payloads/path';
import type { LabviewPayloadReader } from '../payloads/payload-reader';
import { CODE, type DataType, type NumberType, numberTypeOf, TIMESTAMP, underlying } from './data-type';
import { extendedText } from './extended-float';
import { timeText } from './time';
import { typeText, unitText } from './type-text';

const MOST_ELEMENTS_SHOWN = 1000;
const MOST_NODES = 20_000;
const MOST_STEPS = 1_000_000;
const LONGEST_STRING_SHOWN = 4096;
const LONGEST_BLOCK_SHOWN = 64;
/** In nodes. Its digits take long to work out. */
const COST_OF_EXTENDED = 10;

/** Refnums that are a plain number. Those that carry a name or an object, such as VISA's, are not among them. */
const PLAIN_REFNUMS = new Set([
  0x01, 0x02, 0x04, 0x05, 0x07, 0x08, 0x09, 0x10, 0x11, 0x12, 0x17, 0x19, 0x20, 0x22,
]);

type Shown = Pick<TreeNode, 'value' | 'children'>;

/** Reads values one after another, within one budget of nodes and of work. */
export class ValueReader {
  private nodesLeft = MOST_NODES;
  private steps = 0;
  private readonly sizes = new Map<DataType, number | undefined>();

  constructor(private readonly reader: LabviewPayloadReader) {}

  read(type: DataType, fallbackLabel: string, depth = 0): TreeNode {
    return this.node(type, type.label || fallbackLabel, depth);
  }

  skip(type: DataType, count = 1, depth = 0): void {
    if (count === 0) return;
    this.step(depth);
    const size = this.fixedSize(type, depth);
    if (size !== undefined) {
      this.reader.skip(size === 0 ? 0 : this.checkedLength(size * count));
      return;
    }
    const shape = this.readable(type);
    for (let index = 0; index < count; index++) {
      this.step(depth);
      if (shape.code === CODE.path) readPath(this.reader);
      else if (shape.code === CODE.string || shape.code === CODE.picture) this.reader.skip(this.reader.u32());
      else if (shape.code === CODE.cluster)
        shape.members.forEach((member) => this.skip(member, 1, depth + 1));
      else this.skip(shape.members[0]!, product(this.dimensions(shape)), depth + 1);
    }
  }

  private node(type: DataType, label: string, depth: number): TreeNode {
    this.step(depth);
    this.nodesLeft--;
    return { label, ...this.show(this.readable(type), depth), note: typeText(type) };
  }

  private show(type: DataType, depth: number): Shown {
    const { reader } = this;
    const number = numberTypeOf(type.code);
    if (number) return { value: this.numberText(type, number) };
    switch (type.code) {
      case CODE.boolean:
        return { value: reader.u8() === 0 ? 'FALSE' : 'TRUE' };
      case CODE.string: {
        const bytes = reader.bytes(reader.u32());
        const text = JSON.stringify(reader.decode(bytes.subarray(0, LONGEST_STRING_SHOWN)));
        return {
          value: bytes.length > LONGEST_STRING_SHOWN ? `${text}… (${counted(bytes.length, 'byte')})` : text,
        };
      }
      case CODE.path:
        return { value: pathText(readPath(reader)) || '(empty)' };
      case CODE.picture:
        return { value: bytesText(reader.bytes(reader.u32())) };
      case CODE.measurement:
        return { value: timeText(BigInt.asIntN(64, reader.u64()), reader.u64()) };
      case CODE.refnum: {
        const refnum = reader.u32();
        return { value: refnum === 0 ? 'Not A Refnum' : hex(refnum, 8) };
      }
      case CODE.cluster:
        return this.showMembers(type.members, depth + 1);
      case CODE.array:
      case CODE.repeat:
        return this.showElements(type.members[0]!, this.dimensions(type), depth + 1);
      default:
        return { value: bytesText(reader.bytes(ownSize(type)!)) };
    }
  }

  private showMembers(members: readonly DataType[], depth: number): Shown {
    const children: TreeNode[] = [];
    members.forEach((member, index) => {
      if (this.nodesLeft > 0) children.push(this.read(member, `[${index}]`, depth));
      else this.skip(member, 1, depth);
    });
    return { children: withRest(children, members.length) };
  }

  private showElements(element: DataType, dimensions: readonly number[], depth: number): Shown {
    const count = product(dimensions);
    if (count > Number.MAX_SAFE_INTEGER) throw damaged('an array has an impossible number of elements');
    const children: TreeNode[] = [];
    while (children.length < Math.min(count, MOST_ELEMENTS_SHOWN) && this.nodesLeft > 0) {
      children.push(this.node(element, positionText(children.length, dimensions), depth));
    }
    this.skip(element, count - children.length, depth);
    const value = dimensions.length > 1 ? `${dimensions.join(' × ')} elements` : counted(count, 'element');
    return count === 0 ? { value } : { value, children: withRest(children, count) };
  }

  private numberText({ items, units }: DataType, { form, size }: NumberType): string {
    if (form === 'signed' || form === 'unsigned') {
      const bits = BigInt(`0x${bytesToHex(this.reader.bytes(size))}`);
      const item = items?.[Number(bits)];
      if (item !== undefined) return `${item} (${bits})`;
      return String(form === 'signed' ? BigInt.asIntN(size * 8, bits) : bits);
    }
    const unit = units?.length ? ` ${unitText(units)}` : '';
    if (form === 'float') return this.floatText(size) + unit;
    const [real, imaginary] = [this.floatText(size / 2), this.floatText(size / 2)];
    return `${real} ${imaginary.startsWith('-') ? '-' : '+'} ${imaginary.replace(/^-/, '')}i${unit}`;
  }

  private floatText(size: number): string {
    if (size === 4) return floatText(readFloat(this.reader));
    if (size === 8) return doubleText(readDouble(this.reader));
    this.nodesLeft -= COST_OF_EXTENDED;
    return extendedText((this.reader.u64() << 64n) | this.reader.u64());
  }

  private dimensions({ count, rank = 0 }: DataType): number[] {
    return count === undefined ? this.reader.list(rank, () => this.reader.u32()) : [count];
  }

  /** Nothing if the size varies or is unknown. */
  private fixedSize(type: DataType, depth: number): number | undefined {
    if (this.sizes.has(type)) return this.sizes.get(type);
    checkLimit('nesting', depth);
    const shape = underlying(type);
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

  private readable(type: DataType): DataType {
    const shape = underlying(type);
    if (!shape.problem && (VARYING_CODES.includes(shape.code) || ownSize(shape) !== undefined)) return shape;
    throw unsupported(`the size of a value of type “${typeText(shape)}” is not known`);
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

const VARYING_CODES: readonly number[] = [
  CODE.string,
  CODE.path,
  CODE.picture,
  CODE.array,
  CODE.cluster,
  CODE.repeat,
];

/** The size of a type that has no members. */
function ownSize({ code, variety = 0, count, problem }: DataType): number | undefined {
  if (problem) return undefined;
  switch (code) {
    case CODE.void:
    case CODE.pointer:
      return 0;
    case CODE.boolean:
      return 1;
    case CODE.pointerTo:
      return 4;
    case CODE.block:
    case CODE.alignedBlock:
      return count;
    case CODE.measurement:
      return variety === TIMESTAMP ? 16 : undefined;
    case CODE.refnum:
      return PLAIN_REFNUMS.has(variety) ? 4 : undefined;
    default:
      return numberTypeOf(code)?.size;
  }
}

function product(dimensions: readonly number[]): number {
  return dimensions.includes(0) ? 0 : dimensions.reduce((count, length) => count * length, 1);
}

/** `[1, 2]`. */
function positionText(index: number, dimensions: readonly number[]): string {
  let rest = index;
  const position = dimensions.toReversed().map((length) => {
    const place = rest % length;
    rest = Math.floor(rest / length);
    return place;
  });
  return `[${position.reverse().join(', ')}]`;
}

function withRest(children: TreeNode[], count: number): TreeNode[] {
  const hidden = count - children.length;
  return hidden > 0 ? [...children, { label: '…', value: `${grouped(hidden)} more` }] : children;
}

function bytesText(bytes: Uint8Array): string {
  const digits = bytesToHex(bytes.subarray(0, LONGEST_BLOCK_SHOWN)).toUpperCase();
  if (bytes.length > LONGEST_BLOCK_SHOWN) return `${digits}… (${counted(bytes.length, 'byte')})`;
  return digits || '(empty)';
}
