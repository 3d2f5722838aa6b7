import { FormatError } from '../../binary/format-error';
import { checkLimit, LIMITS } from '../../binary/limits';
import type { Resource } from './format';

/** Entries may share bytes, but not so often that work on all payloads dwarfs the file. */
const OVERLAP_FACTOR = 4;
const OVERLAP_ALLOWANCE = 16 * 1024 * 1024;
const MOST_RESOURCES = LIMITS.resourceCount.maximum;
const MOST_UNPACKED_BYTES = LIMITS.totalUnpackedSize.maximum;

/** For reading back what was written, without holding the list twice. */
export interface ReadBack {
  /** The resource that should come at this place, if a reader may compare it by itself. */
  expectedAt(place: number): Resource | undefined;
  /** The expected resource if it equals the one that was read, and else that one. */
  standInFor(resource: Resource): Resource;
}

/** Gathers what a reader finds and holds it to the limits. If the reader throws, what was found is still here. */
export class Collector<R extends Resource> {
  readonly resources: R[] = [];
  readonly warnings: string[] = [];
  /** The first warning that tells of damage. */
  damage: string | undefined;
  private claimedBytes = 0;
  private unpackedBytes = 0;

  constructor(
    private readonly fileSize: number,
    private readonly readBack?: ReadBack,
  ) {}

  /** The key of the resource that is added next. */
  get nextKey(): number {
    return this.resources.length;
  }

  /** In a read-back, what should come next. A reader that finds just that may `confirm` it, and need not build it. */
  get expected(): R | undefined {
    return this.readBack?.expectedAt(this.resources.length) as R | undefined;
  }

  add(resource: R): void {
    this.confirm(this.readBack ? (this.readBack.standInFor(resource) as R) : resource);
  }

  confirm(resource: R): void {
    this.claimedBytes += resource.stored.length;
    this.unpackedBytes += resource.size;
    if (this.claimedBytes > this.fileSize * OVERLAP_FACTOR + OVERLAP_ALLOWANCE) {
      throw new FormatError(
        'limit',
        `its entries overlap, and together claim more than the overlap limit of ${OVERLAP_FACTOR} times the file's size`,
      );
    }
    if (this.resources.length >= MOST_RESOURCES) checkLimit('resourceCount', this.resources.length + 1);
    if (this.unpackedBytes > MOST_UNPACKED_BYTES) checkLimit('totalUnpackedSize', this.unpackedBytes);
    this.resources.push(resource);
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
