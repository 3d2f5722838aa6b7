/**
 * One file with the source of the command's parts and the code that V8 compiled for them:
 *
 *   u32 length of the index, the index as JSON, then each part's source and code
 */
import {
  closeSync,
  fstatSync,
  fsyncSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';

export interface StoredPart {
  readonly source: Buffer;
  readonly code: Buffer;
}

/** Offsets count from the end of the index. */
interface Index {
  readonly length: number;
  readonly parts: Record<string, [offset: number, sourceLength: number, codeLength: number]>;
}

export class CodeStore {
  private descriptor: number | undefined;
  private start = 0;
  private parts: Index['parts'] = {};

  /** A file that is missing or cut short gives an empty store. */
  constructor(private readonly path: string) {
    try {
      this.descriptor = openSync(path, 'r');
      const { size } = fstatSync(this.descriptor);
      const indexLength = Math.min(size, this.read(0, 4).readUInt32LE());
      const index = JSON.parse(this.read(4, indexLength).toString()) as Index;
      this.start = 4 + indexLength;
      if (this.start + index.length === size) this.parts = index.parts;
    } catch {
      // The parts are then compiled from their own files.
    }
  }

  get(name: string): StoredPart | undefined {
    const place = this.parts[name];
    if (!place) return undefined;
    const [offset, sourceLength, codeLength] = place;
    const bytes = this.read(this.start + offset, sourceLength + codeLength);
    return { source: bytes.subarray(0, sourceLength), code: bytes.subarray(sourceLength) };
  }

  /** Adds or replaces parts, and closes the store. `fresh` is not called if the folder cannot be written. */
  update(fresh: () => Iterable<readonly [string, StoredPart]>): void {
    const draft = `${this.path}.${Math.random().toString(36).slice(2)}`;
    // Whatever the umask, nobody else may write what we will run.
    const file = openSync(draft, 'wx', 0o644);
    try {
      try {
        const old = Object.keys(this.parts).map((name) => [name, this.get(name)!] as const);
        writeFileSync(file, serialize(new Map([...old, ...fresh()])));
        // V8 trusts its code, so a power cut must not leave a file with holes.
        fsyncSync(file);
      } finally {
        closeSync(file);
      }
      if (this.descriptor !== undefined) closeSync(this.descriptor);
      [this.descriptor, this.parts] = [undefined, {}];
      renameSync(draft, this.path);
    } finally {
      rmSync(draft, { force: true });
    }
  }

  private read(offset: number, length: number): Buffer {
    const bytes = Buffer.allocUnsafeSlow(length);
    if (readSync(this.descriptor!, bytes, 0, length, offset) < length)
      throw new Error(`${this.path} is cut short`);
    return bytes;
  }
}

function serialize(stored: ReadonlyMap<string, StoredPart>): Buffer {
  const parts: Index['parts'] = {};
  let length = 0;
  for (const [name, { source, code }] of stored) {
    parts[name] = [length, source.length, code.length];
    length += source.length + code.length;
  }
  const index = Buffer.from(JSON.stringify({ length, parts } satisfies Index));
  const head = Buffer.alloc(4);
  head.writeUInt32LE(index.length);
  return Buffer.concat([head, index, ...[...stored.values()].flatMap(({ source, code }) => [source, code])]);
}
