/** Undo for one text field. A run of changes of one kind (typing, deleting) is one step. */
export class TypingHistory {
  private readonly past: string[] = [];
  private future: string[] = [];
  private lastKind: string | null = null;

  record(textBefore: string, kind: string): void {
    if (kind !== this.lastKind || textBefore === '') this.past.push(textBefore);
    this.lastKind = kind;
    this.future = [];
  }

  undo(text: string): string {
    return this.move(this.past, this.future, text);
  }

  redo(text: string): string {
    return this.move(this.future, this.past, text);
  }

  private move(from: string[], to: string[], text: string): string {
    this.lastKind = null;
    const restored = from.pop();
    if (restored !== undefined) to.push(text);
    return restored ?? text;
  }
}
