/** Standard input, output and error, as bytes. */
import { fstatSync, writeSync } from 'node:fs';
import { errorCodeOf } from '../../disk/system-errors';
import { UsageError } from '../command';

/** In place of a file: standard input, or standard output. */
export const STANDARD_STREAM = '-';

/** A reader such as `head` has left, and wants no complaint. Windows says EOF. */
const CLOSED_PIPE = ['EPIPE', 'EOF'];

/** Never throws, so that work on files is not left half done. What went wrong is kept in `failure`. */
class Output {
  isClosed = false;
  failure: unknown;
  private send: ((bytes: Uint8Array) => void) | undefined;

  constructor(
    private readonly descriptor: number,
    private readonly stream: () => NodeJS.WriteStream,
  ) {}

  get isTerminal(): boolean {
    return isatty(this.descriptor);
  }

  write(data: string | Uint8Array): void {
    if (this.isClosed) return;
    try {
      this.send ??= this.open();
      this.send(typeof data === 'string' ? Buffer.from(data) : data);
    } catch (error) {
      this.close(error);
    }
  }

  private open(): (bytes: Uint8Array) => void {
    if (kindOf(this.descriptor) === 'other') return this.openStream();
    // Node's own stream for a file takes a short write for a whole one, and that for a pipe is slow to load.
    return (bytes) => {
      let written = 0;
      try {
        while (written < bytes.length) written += writeSync(this.descriptor, bytes, written);
      } catch (error) {
        if (errorCodeOf(error) !== 'EAGAIN') throw error;
        // A full pipe that does not block: only the stream can wait for it.
        this.send = this.openStream();
        this.send(bytes.subarray(written));
      }
    };
  }

  private openStream(): (bytes: Uint8Array) => void {
    const stream = this.stream().on('error', (error) => {
      this.close(error);
    });
    return (bytes) => stream.write(bytes);
  }

  private close(error: unknown): void {
    if (!this.isClosed && !CLOSED_PIPE.includes(errorCodeOf(error) ?? '')) this.failure = error;
    this.isClosed = true;
  }
}

/** Node's module for terminals is slow to load, and brings in that for networks. */
function isatty(descriptor: number): boolean {
  return kindOf(descriptor) === 'other' && process.getBuiltinModule('node:tty').isatty(descriptor);
}

/** Some handles that can be written cannot be asked what they are. */
function kindOf(descriptor: number): 'file' | 'pipe' | 'other' {
  try {
    const status = fstatSync(descriptor);
    if (status.isFIFO() || status.isSocket()) return 'pipe';
    return status.isFile() ? 'file' : 'other';
  } catch {
    return 'other';
  }
}

export const standardOutput = new Output(1, () => process.stdout);
export const standardError = new Output(2, () => process.stderr);

let standardInput: Promise<Uint8Array> | undefined;

/** Stops once it has `length` bytes. Asking again gives the same bytes. */
export function readStandardInput(length: number): Promise<Uint8Array> {
  return (standardInput ??= collect(process.stdin, length));
}

async function collect(chunks: AsyncIterable<Uint8Array>, length: number): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    parts.push(chunk);
    size += chunk.length;
    if (size >= length) break;
  }
  const whole = Buffer.concat(parts);
  // A Buffer's `slice` does not copy, as the formats expect it to.
  return new Uint8Array(whole.buffer, whole.byteOffset, whole.length);
}

/** Takes every path that a command will read. */
export function checkStandardInput(paths: readonly (string | undefined)[]): void {
  const uses = paths.filter((path) => path === STANDARD_STREAM).length;
  if (uses > 1) throw new UsageError('“-” is standard input, which can be given only once');
  if (uses > 0 && isatty(0))
    throw new UsageError('“-” is standard input, which is a terminal; pipe or redirect a file into it');
}
