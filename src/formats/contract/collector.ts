import { FormatError } from '../../binary/format-error';
import { checkLimit } from '../../binary/limits';
import type { Resource } from './format';

/** Entries may share bytes, but not so often that work on all payloads dwarfs the file. */
const OVERLAP_FACTOR = 4;
const OVERLAP_ALLOWANCE = 16 * 1024 * 1024;

/** Gathers what a reader finds and holds it to the limits. If the reader throws, what was found is still here. */
export class Collector<R extends Resource> {
  readonly resources: R[] = [];
  readonly warnings: string[] = [];
  /** The first warning that tells of damage. */
  damage: string | undefined;
  private claimedBytes = 0;
  private unpackedBytes = 0;

  /** `standIn` may give an equal resource to keep in place of the one that was read. */
  constructor(
    private readonly fileSize: number,
    private readonly standIn?: (resource: Resource) => Resource,
  ) {}

  /** The key of the resource that is added next. */
  get nextKey(): number {
    return this.resources.length;
  }

  add(resource: R): void {
    this.claimedBytes += resource.stored.length;
    this.unpackedBytes += resource.size;
    if (this.claimedBytes > this.fileSize * OVERLAP_FACTOR + OVERLAP_ALLOWANCE) {
      throw new FormatError(
        'limit',
        `its entries overlap, and together claim more than the overlap limit of ${OVERLAP_FACTOR} times the file's size`,
      );
    }
    checkLimit('resourceCount', this.resources.length + 1);
    checkLimit('totalUnpackedSize', this.unpackedBytes);
    this.resources.push((this.standIn?.(resource) as R | undefined) ?? resource);
  }

  /** An oddity that does not stop the file from being read and saved. */
  warn(sentence: string): void {
    if (!this.warnings.includes(sentence)) this.warnings.push(sentence);
  }

  /** Like `warn`, for a sign that the file is no longer what was written. */
  warnOfDamage(sentence: string): void {
    this.damage ??= sentence;
    this.warn(sentence);
  }
}
