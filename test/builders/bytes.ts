export type ByteOrder = 'little' | 'big';

/** A string stands for its Latin-1 bytes, which lets a test spell any byte as `\xNN`. */
export type Bytes = Uint8Array | readonly number[] | string;

export function toBytes(value: Bytes): Uint8Array {
  if (typeof value === 'string') return Buffer.from(value, 'latin1');
  return value instanceof Uint8Array ? value : Uint8Array.from(value);
}

export function concat(...parts: Bytes[]): Uint8Array {
  return new Uint8Array(Buffer.concat(parts.map(toBytes)));
}

export function roundUp(value: number, multiple: number): number {
  return Math.ceil(value / multiple) * multiple;
}

/** Groups in the order in which each key first appears. */
export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

/** Appends to a growing buffer. The integer methods take signed values too. */
export class ByteBuilder {
  length = 0;
  private buffer = new Uint8Array(64);

  constructor(readonly order: ByteOrder) {}

  u8(...values: number[]): this {
    return this.integers(1, values);
  }

  u16(...values: number[]): this {
    return this.integers(2, values);
  }

  u24(...values: number[]): this {
    return this.integers(3, values);
  }

  u32(...values: number[]): this {
    return this.integers(4, values);
  }

  f32(...values: number[]): this {
    return this.u32(...new Uint32Array(Float32Array.from(values).buffer));
  }

  f64(value: number): this {
    const bytes = new Uint8Array(8);
    new DataView(bytes.buffer).setFloat64(0, value, this.order === 'little');
    return this.bytes(bytes);
  }

  /** Four characters stored as one word, so reversed in little-endian data. */
  fourCharacterCode(code: string): this {
    return this.u32(Buffer.from(code, 'latin1').readUInt32BE());
  }

  bytes(...parts: Bytes[]): this {
    for (const part of parts.map(toBytes)) {
      const start = this.extend(part.length);
      this.buffer.set(part, start);
    }
    return this;
  }

  fill(count: number, value = 0): this {
    const start = this.extend(count);
    this.buffer.fill(value, start, start + count);
    return this;
  }

  align(multiple: number, value = 0): this {
    return this.fill(roundUp(this.length, multiple) - this.length, value);
  }

  padTo(length: number): this {
    return this.fill(length - this.length);
  }

  finish(): Uint8Array {
    return this.buffer.slice(0, this.length);
  }

  private integers(size: number, values: number[]): this {
    for (const value of values) {
      if (value >= 256 ** size || value < -(256 ** size) / 2) {
        throw new RangeError(`${value} does not fit in ${size * 8} bits`);
      }
      const start = this.extend(size);
      for (let index = 0; index < size; index++) {
        this.buffer[start + (this.order === 'little' ? index : size - 1 - index)] = value >> (8 * index);
      }
    }
    return this;
  }

  private extend(count: number): number {
    if (count < 0) throw new RangeError(`The content is ${-count} bytes too long for its field`);
    const start = this.length;
    this.length += count;
    if (this.length > this.buffer.length) {
      const larger = new Uint8Array(this.length * 2);
      larger.set(this.buffer);
      this.buffer = larger;
    }
    return start;
  }
}

export const littleEndian = (): ByteBuilder => new ByteBuilder('little');
export const bigEndian = (): ByteBuilder => new ByteBuilder('big');
