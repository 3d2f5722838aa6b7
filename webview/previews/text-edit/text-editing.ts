import type { TextEdit } from '../../../src/protocol/messages';
import { messageOf } from '../../../src/text/error-message';
import type { HostConnection } from '../../app/host-connection';
import { restoreLineEnds } from './line-ends';

export interface TextDraft extends TextEdit {
  /** What the preview showed when the typing began. `text` has only LF for line ends. */
  original: string;
}

/** The text of a preview that is being typed into. It stays until the host has taken it, also while out of sight. */
export class TextEditing {
  draft: TextDraft | null = null;
  refusal: string | undefined;
  /** A draft whose text has changed meanwhile has no field, and must never be sent. */
  hasField = false;
  private pending: Promise<boolean> | undefined;

  constructor(
    private readonly host: HostConnection,
    private readonly onChange: () => void,
    private readonly onRefused: (key: number, refusal: string) => void,
  ) {}

  /** A text that is being typed elsewhere must be taken first. */
  async begin(key: number, editKey: string, original: string): Promise<void> {
    if (this.hasField && !(await this.commit())) return;
    this.show({ key, editKey, original, text: original.replace(/\r\n?/g, '\n') });
  }

  type(text: string): void {
    this.show(this.draft && { ...this.draft, text });
  }

  cancel(): void {
    this.show(null);
  }

  /** Resolves to whether the text was taken. The request is posted before this returns. */
  commit(): Promise<boolean> {
    return (this.pending ??= this.send().finally(() => (this.pending = undefined)));
  }

  private async send(): Promise<boolean> {
    const { draft } = this;
    if (!draft) return true;
    const { key, editKey, original } = draft;
    const text = restoreLineEnds(original, draft.text);
    const { refusal } =
      text === original
        ? { refusal: undefined }
        : await this.host
            .request('editText', { key, editKey, text })
            .catch((error: unknown) => ({ refusal: messageOf(error) }));
    if (this.draft === draft) this.show(refusal === undefined ? null : draft, refusal);
    if (refusal !== undefined) this.onRefused(key, refusal);
    return refusal === undefined;
  }

  private show(draft: TextDraft | null, refusal?: string): void {
    this.draft = draft;
    this.refusal = refusal;
    this.onChange();
  }
}
