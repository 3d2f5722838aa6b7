/** These are the `error.code` values of `resfile list --json`. */
export type FormatErrorCode = 'unrecognized' | 'damaged' | 'unsupported' | 'limit';

export interface ErrorPlace {
  offset?: number;
  /** How many more bytes the data would need, when it ends too early. */
  missing?: number;
  /** Set if the fault is a changed line end in a signature. */
  isLineEnd?: boolean;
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

/** Some signatures hold a CR LF, so as to show a transfer as text. */
export function changedLineEnd(offset: number): FormatError {
  return new FormatError('damaged', 'the CR LF in the signature has been changed', {
    offset,
    isLineEnd: true,
  });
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
