/** What an edit gives instead of a snapshot. The reason is a whole sentence for the user. */
export class Refusal {
  constructor(readonly reason: string) {}
}
