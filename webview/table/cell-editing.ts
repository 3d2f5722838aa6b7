import type { CellEdit, EditVerdict, Row } from '../../src/protocol/messages';
import { messageOf } from '../../src/text/error-message';
import type { HostConnection } from '../app/host-connection';
import type { Draft } from '../app/view-state';

export type Field = CellEdit['field'];

export interface OpenCell extends Draft {
  verdict: EditVerdict;
  /** The text that the verdict is about. It lags behind the typing. */
  judgedText: string;
}

interface CellListener {
  onChange(): void;
  onRefused(key: number, field: Field): void;
  onFollowed(follows: string): void;
}

export function fieldText(row: Row, field: Field): string {
  return String(row[field] ?? '');
}

/**
 * The cell being typed into. A commit closes it at once, so that the keys which follow reach
 * the table or the next cell however slow the host is; a refusal opens it again.
 */
export class CellEditing {
  open: OpenCell | null = null;
  private unanswered: CellEdit | null = null;

  constructor(
    private readonly host: HostConnection,
    private readonly listener: CellListener,
  ) {}

  begin(row: Row, field: Field): void {
    if (this.open?.key === row.key && this.open.field === field) return;
    const sent = this.unanswered;
    const text = sent?.key === row.key && sent.field === field ? sent.text : fieldText(row, field);
    this.resume({ key: row.key, field, text, original: text });
  }

  resume(draft: Draft): void {
    this.open = { ...draft, verdict: {}, judgedText: draft.original };
    this.type(draft.text);
  }

  type(text: string): void {
    const cell = this.open;
    if (!cell) return;
    cell.text = text;
    if (text === cell.original) Object.assign(cell, { verdict: {}, judgedText: text });
    else void this.check(cell);
    this.listener.onChange();
  }

  cancel(): void {
    this.open = null;
    this.listener.onChange();
  }

  /** False when the text is known to be refused, and so stays in its field. */
  commit({ alone }: Pick<CellEdit, 'alone'> = {}): boolean {
    const cell = this.open;
    if (!cell) return true;
    if (!alone && cell.verdict.refusal !== undefined && cell.judgedText === cell.text) return false;
    if (cell.text !== cell.original) void this.apply(cell, alone);
    this.cancel();
    return true;
  }

  private async check(cell: OpenCell): Promise<void> {
    const { key, field, text } = cell;
    const verdict = await this.ask('checkEdit', { key, field, text });
    if (this.open !== cell || cell.text !== text) return;
    Object.assign(cell, { verdict, judgedText: text });
    this.listener.onChange();
  }

  private async apply(cell: OpenCell, alone: boolean | undefined): Promise<void> {
    const { key, field, text } = cell;
    const { generation } = this.host;
    const edit = { key, field, text, ...(alone && { alone }) };
    this.unanswered = edit;
    const verdict = await this.ask('applyEdit', edit);
    if (this.unanswered === edit) this.unanswered = null;
    if (verdict.follows !== undefined) this.listener.onFollowed(verdict.follows);
    if (verdict.refusal === undefined || generation !== this.host.generation) return;
    this.open = { ...cell, verdict, judgedText: text };
    this.listener.onRefused(key, field);
  }

  private ask(name: 'checkEdit' | 'applyEdit', edit: CellEdit): Promise<EditVerdict> {
    return this.host.request(name, edit).catch((error: unknown) => ({ refusal: messageOf(error) }));
  }
}
