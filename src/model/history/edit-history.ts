/** An undo step, or `{}`: a change of content, which keeps the tab modified until it is saved or reverted. */
export interface DocumentEvent {
  readonly label?: string;
  readonly undo?: () => void;
  readonly redo?: () => void;
}

/**
 * VS Code calls a tab clean whenever its position in the list of edits is the one at which it was saved,
 * whatever the content: edit, save, undo, edit again, and it would close without asking. This follows that
 * position, and holds the tab modified when it says clean and the content does not.
 */
export class EditHistory {
  private length = 0;
  private position = 0;
  private savedPosition = 0;

  constructor(
    private readonly tellVsCode: (event: DocumentEvent) => void,
    private readonly isModified: () => boolean,
  ) {}

  /** Call it once the edit is made. */
  push(label: string, undo: () => void, redo: () => void): void {
    const position = (this.length = Math.min(this.length, this.position) + 1);
    const step = (change: () => void, positionAfter: number) => (): void => {
      change();
      this.moveTo(positionAfter);
    };
    // Ahead of the edit, so that the tab is never clean, not even for a moment.
    if (position === this.savedPosition) this.holdModified();
    this.position = position;
    this.tellVsCode({ label, undo: step(undo, position - 1), redo: step(redo, position) });
  }

  /** Call it once VS Code has taken note of a save. */
  markSaved(): void {
    this.savedPosition = this.position;
    this.holdModified();
  }

  markReverted(): void {
    this.position = this.savedPosition;
    this.length = Math.min(this.length, this.position);
  }

  holdModified(): void {
    if (this.isModified()) this.tellVsCode({});
  }

  private moveTo(position: number): void {
    this.position = position;
    if (position === this.savedPosition) this.holdModified();
  }
}
