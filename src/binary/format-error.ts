/** These are the `error.code` values of `resfile list --json`. */
export type FormatErrorCode = 'unrecognized' | 'damaged' | 'unsupported' | 'limit';

export interface ErrorPlace {
  offset?: number;
  /** How many more bytes the data would need, when it ends too early. */
  missing?: number;
}

/** The one error that bytes from a file may cause. Any other error is a bug of ours. */
export class FormatError extends Error {
  override readonly name = 'FormatError';

  constructor(
    readonly code: FormatErrorCode,
    message: string,
    readonly place: ErrorPlace = {},
  ) {
    super(message);
  }
}

export function damaged(problem: string, offset?: number, missing?: number): FormatError {
  return new FormatError('damaged', problem, { offset, missing });
}

export function unsupported(problem: string): FormatError {
  return new FormatError('unsupported', problem);
}

/** Runs `work`, and returns a fault of the data instead of throwing it. Bugs still throw. */
export function attempt<T>(work: () => T): T | FormatError {
  try {
    return work();
  } catch (error) {
    if (error instanceof FormatError) return error;
    throw error;
  }
}

/** The result of `work`, or nothing if the data is at fault. */
export function unlessFaulty<T>(work: () => T): T | undefined {
  const result = attempt(work);
  return result instanceof FormatError ? undefined : result;
}
