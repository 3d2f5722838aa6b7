import type {
  Callers,
  ContentsMessage,
  FileState,
  HostMessage,
  Link,
  OutcomeMessage,
  Place,
  Requests,
  Row,
  SelectionCommand,
  UnreadableMessage,
  UpdateMessage,
} from '../../src/protocol/messages';
import { messageOf } from '../../src/text/error-message';
import { DrawingStore } from '../drawing/drawing-store';
import { TextEditing } from '../previews/text-edit/text-editing';
import { filterEntries, keepOnly, withPayloadMatches } from '../rows/filtering';
import { PayloadSearch } from '../rows/payload-search';
import { type Entry, rowsOf, RowStore } from '../rows/row-store';
import {
  fromKeyRanges,
  type KeyRange,
  NO_SELECTION,
  restrictSelection,
  select,
  type Selection,
  type SelectMode,
  selectOnly,
  targetsOf,
  toKeyRanges,
} from '../rows/selection';
import { SummaryCache } from '../rows/summary-cache';
import { CellEditing, type Field, fieldText } from '../table/cell-editing';
import type { HostConnection } from './host-connection';
import type { Arrangement, ViewState } from './view-state';

type CommandName = {
  [Name in keyof Requests]: Requests[Name]['result'] extends null ? Name : never;
}[keyof Requests];

/** All the state of the page. Components read it and call it; `onChange` draws them again. */
export class EditorStore {
  file: FileState | null = null;
  unreadable: UnreadableMessage | null = null;
  rows = new RowStore([], { types: [], languages: [] });
  /** The rows that pass the filter, in file order. */
  matching: readonly Entry[] = [];
  /** The rows of the table: sorted, filtered and narrowed to a type. */
  shown: readonly Entry[] = [];
  selection = NO_SELECTION;
  /** The place of the active row in `shown`, or -1. */
  activeIndex = -1;
  arrangement: Arrangement;
  /** Why the user's last action came to nothing. */
  complaint: string | null = null;
  /** What else the user's last action did. */
  outcome: string | null = null;
  /** Counts changes to the file, so that what was fetched from it can be fetched again. */
  revision = 0;
  /** Counts the times that the active row was to be scrolled into view. */
  revealCount = 0;
  callers: Callers = { state: 'unasked' };
  /** Set on a page that was built anew after a visit to a caller, until the list is in sight again. */
  returnsToCallers = false;
  /** What a search of the workspace has led to. */
  found: Place = {};
  readonly editing: CellEditing;
  readonly textEditing: TextEditing;
  readonly summaries: SummaryCache;
  readonly search: PayloadSearch;
  readonly drawings: DrawingStore;
  private readonly keyRanges = new WeakMap<ReadonlySet<number>, KeyRange[]>();

  constructor(
    readonly host: HostConnection,
    private readonly restored: ViewState,
    private readonly onChange: () => void,
  ) {
    this.arrangement = restored.arrangement;
    this.editing = new CellEditing(host, {
      onChange,
      onRefused: (key, field) => this.returnToCell(key, field),
      onFollowed: (follows) => this.announce(`Also updated ${follows}.`),
    });
    this.textEditing = new TextEditing(host, onChange, (key, refusal) => {
      if (this.selection.active === key) return;
      if (this.rows.entry(key)) this.follow({ to: 'resource', key });
      this.complain(refusal);
    });
    this.drawings = new DrawingStore(host, restored.drawings, {
      onChange,
      complain: (text) => this.complain(text),
    });
    this.summaries = new SummaryCache(host, onChange);
    this.search = new PayloadSearch(host, () => {
      this.refreshMatching();
      this.refreshShown();
      onChange();
    });
  }

  receive(message: HostMessage): void {
    if (message.kind === 'contents') this.load(message);
    else if (message.kind === 'update') this.update(message);
    else if (message.kind === 'unreadable') this.unreadable = message;
    else if (message.kind === 'outcome') this.conclude(message);
    else if (message.kind === 'callers') this.adoptCallers(message.callers);
    else if (message.kind === 'reveal') this.reveal(message.place);
    else if (message.kind === 'command') return this.runCommand(message.command);
    else return this.host.receiveReply(message);
    this.onChange();
  }

  arrange(change: Partial<Arrangement>): void {
    this.arrangement = { ...this.arrangement, ...change };
    this.onChange();
  }

  /** Changes which rows the table shows, or their order. */
  query(change: Partial<Pick<Arrangement, 'filter' | 'scope' | 'sort'>>): void {
    this.arrangement = { ...this.arrangement, ...change, tableScroll: 0 };
    if (change.filter !== undefined) {
      this.search.type(change.filter);
      this.refreshMatching();
    }
    this.refreshShown();
    if (!('sort' in change)) this.revealCount++;
    this.onChange();
  }

  select(key: number, mode: SelectMode): void {
    this.revealCount++;
    this.setSelection(select(this.selection, this.shown, key, mode));
  }

  selectBlock(key: number, block: number): void {
    this.revealCount++;
    this.setSelection(selectOnly(key, block));
  }

  setSelection(selection: Selection): void {
    this.complaint = this.outcome = null;
    this.adopt(selection);
    this.onChange();
  }

  beginEdit(row: Row, field: Field): void {
    this.arrangement = { ...this.arrangement, column: field };
    this.select(row.key, 'only');
    const reason = this.file?.readOnlyReason;
    if (reason === undefined) this.editing.begin(row, field);
    else this.complain(reason);
  }

  complain(complaint: string | null): void {
    this.complaint = complaint;
    this.outcome = null;
    this.onChange();
  }

  announce(outcome: string): void {
    this.outcome = outcome;
    this.onChange();
  }

  follow(link: Link): void {
    if (link.to !== 'resource') return this.command('openLink', { link });
    this.bringIntoTable([link.key]);
    this.select(link.key, 'only');
  }

  /** Asks the host for something whose only answer is a failure. */
  command<Name extends CommandName>(name: Name, params: Requests[Name]['params']): void {
    this.complain(null);
    this.host.request(name, params).catch((error: unknown) => this.complain(messageOf(error)));
  }

  /** It acts on the selected resources, so they come into sight. */
  runCommand(command: SelectionCommand): void {
    if (this.drawings.current) this.drawings.show(null);
    this.command('runCommand', { command, targets: targetsOf(this.selection, this.shown) });
  }

  viewState(): ViewState {
    if (!this.file) return this.restored;
    const { keys, ...cursor } = this.selection;
    const ranges = this.keyRanges.get(keys) ?? toKeyRanges(keys);
    this.keyRanges.set(keys, ranges);
    const cell = this.editing.open;
    return {
      version: 1,
      generation: this.host.generation,
      arrangement: this.arrangement,
      selection: { ranges, ...cursor },
      draft: cell && { key: cell.key, field: cell.field, text: cell.text, original: cell.original },
      textDraft: this.textEditing.draft,
      drawings: this.drawings.state,
    };
  }

  private load({ generation, file, rows: columns, labels }: ContentsMessage): void {
    const rows = rowsOf(columns);
    const { generation: previousGeneration, selection, draft, textDraft } = this.viewState();
    const previous = this.rows.entry(selection.active)?.row;
    this.host.generation = generation;
    this.rows = new RowStore(rows, labels);
    this.unreadable = null;
    this.editing.open = null;
    const keysHold = generation === previousGeneration;
    this.textEditing.draft = keysHold ? textDraft : null;
    if (keysHold) {
      const { ranges, ...cursor } = selection;
      this.selection = { keys: fromKeyRanges(ranges, rows.length), ...cursor };
    } else {
      const same = previous && rows.find((row) => sameIdentity(row, previous));
      this.selection = same ? selectOnly(same.key) : NO_SELECTION;
      this.arrangement = { ...this.arrangement, expandedKeys: [] };
      this.summaries.clear();
    }
    this.search.begin(this.arrangement.filter, this.selection.keys);
    this.adoptFile(file);
    if (!keysHold || !draft || file.readOnlyReason !== undefined) return;
    const row = this.shownRow(draft.key);
    if (row && fieldText(row, draft.field) === draft.original) this.editing.resume(draft);
  }

  private update(message: UpdateMessage): void {
    const { activeIndex, selection } = this;
    this.rows.update(message);
    this.search.repeat();
    this.adoptFile(message.file);
    if (activeIndex >= 0 && this.activeIndex < 0) {
      const neighbour = this.shown[activeIndex] ?? this.shown.at(-1);
      if (neighbour) this.adopt({ ...this.selection, active: neighbour.row.key });
    }
    if (this.activeIndex !== activeIndex && message.removedKeys.includes(selection.active ?? -1)) {
      this.revealCount++;
    }
    if (this.editing.open) this.editing.type(this.editing.open.text);
  }

  private conclude({ text, selectKeys }: OutcomeMessage): void {
    const { active } = this.selection;
    // After a deletion, the row that has taken the place.
    if (selectKeys?.length === 0 && this.selection.keys.size === 0 && active !== null)
      this.adopt(selectOnly(active));
    const [first] = selectKeys ?? [];
    if (first !== undefined && selectKeys?.some((key) => !this.selection.keys.has(key))) {
      this.bringIntoTable(selectKeys);
      this.adopt({ ...selectOnly(first), keys: new Set(selectKeys) });
      this.revealCount++;
    }
    this.outcome = text === '' ? null : text;
  }

  private adoptCallers(callers: Callers): void {
    if (this.callers.state === 'unasked') this.returnsToCallers = callers.state !== 'looking';
    this.callers = callers;
  }

  private reveal(place: Place): void {
    const { key, bytes, object, call } = place;
    // The host says it again once the contents are here.
    if (!this.file) return;
    this.command('revealed', {});
    if (call !== undefined) return this.drawings.seekCall(call);
    if (object) return this.drawings.seek(object);
    if (key === undefined) return this.complain('That resource is no longer in the file.');
    this.drawings.show(null);
    this.follow({ to: 'resource', key });
    this.found = place;
    // For data without a preview, that is the view of the bytes that were searched.
    this.arrange({ payloadView: 'preview', hexCursor: bytes?.offset ?? 0 });
  }

  /** Drops the filter and the narrowing to a type if they hide any of these rows. */
  private bringIntoTable(keys: readonly number[]): void {
    const shownKeys = new Set(this.shown.map(({ row }) => row.key));
    if (keys.some((key) => !shownKeys.has(key))) this.query({ filter: '', scope: null });
  }

  private adoptFile(file: FileState): void {
    this.drawings.adoptFile(file, this.viewState().generation === null);
    this.file = file;
    this.outcome = null;
    this.revision++;
    this.summaries.markStale();
    if (file.readOnlyReason !== undefined) this.editing.open = null;
    const { scope } = this.arrangement;
    const scopeHolds = scope !== null && this.rows.entries.some(({ row }) => row.type === scope);
    this.arrangement = { ...this.arrangement, scope: scopeHolds ? scope : null };
    this.refreshMatching();
    this.refreshShown();
  }

  private refreshMatching(): void {
    const named = filterEntries(this.rows, this.arrangement.filter);
    this.matching = withPayloadMatches(this.rows, named, this.search);
  }

  private refreshShown(): void {
    const { sort, scope } = this.arrangement;
    const sorted = sort ? keepOnly(this.rows.sorted(sort), this.matching) : this.matching;
    this.shown = scope === null ? sorted : sorted.filter(({ row }) => row.type === scope);
    this.adopt(restrictSelection(this.selection, this.shown));
    if (this.editing.open && !this.shownRow(this.editing.open.key)) this.editing.open = null;
  }

  private adopt(selection: Selection): void {
    if (selection.keys !== this.selection.keys && !sameTarget(selection, this.selection)) {
      this.arrangement = { ...this.arrangement, hexCursor: 0, hexScroll: 0 };
    }
    this.selection = selection;
    this.activeIndex = this.indexOf(selection.active);
  }

  private returnToCell(key: number, field: Field): void {
    if (this.shownRow(key)) {
      this.arrangement = { ...this.arrangement, column: field, detailMaximized: false };
      this.select(key, 'only');
    } else {
      const refusal = this.editing.open?.verdict.refusal ?? null;
      this.editing.open = null;
      this.complain(refusal);
    }
  }

  indexOf(key: number | null): number {
    const entry = this.rows.entry(key);
    return entry ? this.shown.indexOf(entry) : -1;
  }

  private shownRow(key: number): Row | undefined {
    return this.shown[this.indexOf(key)]?.row;
  }
}

function sameIdentity(first: Row, second: Row): boolean {
  return (['type', 'id', 'name', 'language'] as const).every((field) => first[field] === second[field]);
}

function sameTarget(first: Selection, second: Selection): boolean {
  return first.active === second.active && first.block === second.block;
}
