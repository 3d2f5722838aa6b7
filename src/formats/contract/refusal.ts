/** `signed`: the same edit succeeds once the user has agreed to lose the file's signature. */
export type RefusalCode = 'signed';

/** What an edit gives instead of a snapshot. The reason is a whole sentence for the user. */
export class Refusal {
  /** Set only where the caller can do something about it. */
  declare readonly code?: RefusalCode;

  constructor(
    readonly reason: string,
    code?: RefusalCode,
  ) {
    if (code) this.code = code;
  }
}
