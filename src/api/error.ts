import type { ErrorCode } from './public';

export class ResfileError extends Error {
  override readonly name = 'ResfileError';

  constructor(
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message);
  }
}
