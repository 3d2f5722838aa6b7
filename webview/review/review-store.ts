import type { ChangeMark } from '../../src/previews/review';
import type {
  Both,
  DrawingAddress,
  ReviewedDrawing,
  ReviewedFile,
  ReviewHostMessage,
  ReviewPageMessage,
  Version,
} from '../../src/protocol/review-messages';
import { type ChangeRow, changeRows } from './change-rows';
import { DrawingPair } from './drawing-pair';
import type { ReviewState } from './review-state';

/** The state of a side-by-side review. */
export class ReviewStore {
  labels: Both<string> = { before: '', after: '' };
  rows: readonly ChangeRow[] = [];
  failure: string | undefined;
  /** After a change to the files it stays until the new one has come. */
  pair: DrawingPair | undefined;
  /** Set until the view has brought these into sight. */
  sought: readonly ChangeMark[] | undefined;
  private files: readonly ReviewedFile[] = [];
  private generation = 0;
  private requested: DrawingAddress | undefined;
  /** What is left to do once the requested drawing has come. */
  private onArrival: 'start' | 'goToChange' | undefined;

  constructor(
    private readonly post: (message: ReviewPageMessage) => void,
    public state: ReviewState,
    private readonly onChange: () => void,
  ) {}

  get row(): ChangeRow | undefined {
    return this.rows.find(({ key }) => key === this.state.selected);
  }

  get file(): ReviewedFile | undefined {
    return this.files[this.row?.file ?? 0];
  }

  get drawing(): ReviewedDrawing | undefined {
    const drawings = this.file?.drawings ?? [];
    return drawings.find(({ id }) => id === this.state.drawing) ?? drawings[0];
  }

  /** Those of the selected change, in the drawing that is shown. */
  get objects(): ChangeMark[] {
    const id = this.drawing?.id;
    return this.row?.marks.filter(({ drawing }) => drawing === id) ?? [];
  }

  receive(message: ReviewHostMessage): void {
    if (message.kind === 'failure') this.failure = message.message;
    else if (message.kind === 'review') this.adopt(message);
    else if (!isSameAddress(message.address, this.requested)) return;
    else if (message.kind === 'scenes') this.adoptScenes(message.scenes);
    else if (this.pair) this.pair.icons[message.version] = new Map(message.icons);
    this.onChange();
  }

  arrange(change: Partial<ReviewState>): void {
    this.state = { ...this.state, ...change };
    if (change.unfolded) this.rows = changeRows(this.files, change.unfolded);
    this.onChange();
  }

  /** Selects a row, and shows its change in both versions. */
  goTo({ key, marks }: ChangeRow): void {
    this.state = { ...this.state, selected: key, drawing: marks[0]?.drawing ?? this.state.drawing };
    this.load();
    if (this.pair) this.turnTo(this.pair, this.objects);
    this.onChange();
  }

  /** To the next or previous change. After the last comes the first. */
  step(direction: 1 | -1): void {
    const start = this.rows.findIndex(({ key }) => key === this.state.selected);
    const inTurn = [...this.rows.slice(start + 1), ...this.rows.slice(0, start + 1)];
    const candidates = direction > 0 ? inTurn : [...inTurn.slice(0, -1).reverse(), ...inTurn.slice(-1)];
    const next = candidates.find(({ role }) => role !== 'file' && role !== 'remark');
    if (next) this.goTo(next);
  }

  toggle({ key, isUnfolded }: ChangeRow): void {
    const others = this.state.unfolded.filter((each) => each !== key);
    if (isUnfolded !== undefined) this.arrange({ unfolded: isUnfolded ? others : [...others, key] });
  }

  /** Goes to the first change in that drawing, if it has one. */
  show(drawing: string): void {
    const { row } = this;
    const first = [...(row ? [row] : []), ...this.rows].find(
      ({ file, role, marks }) =>
        file === row?.file && role === 'behaviour' && marks.some((mark) => mark.drawing === drawing),
    );
    this.state = { ...this.state, drawing, selected: first?.key ?? this.state.selected };
    this.load();
    this.onChange();
  }

  /** Selects the change that an object belongs to, and moves nothing. */
  pick(version: Version, id: string | null): void {
    const [file, drawing] = [this.row?.file, this.drawing?.id];
    const found = this.rows.find(
      (row) =>
        row.file === file &&
        (row.role === 'behaviour' || row.role === 'appearance') &&
        row.marks.some((mark) => mark.drawing === drawing && mark[version] === id),
    );
    if (found) this.arrange({ selected: found.key });
  }

  showText(): void {
    this.post({ kind: 'showText' });
  }

  private adopt({ generation, labels, files }: Extract<ReviewHostMessage, { kind: 'review' }>): void {
    const { row: last } = this;
    const place = last ? this.rows.indexOf(last) : -1;
    Object.assign(this, { generation, labels, files, failure: undefined });
    this.rows = changeRows(files, this.state.unfolded);
    if (!this.row && this.rows[place]) {
      // The selected change has new words, or is gone. The view stays where the user has put it.
      this.state = { ...this.state, selected: this.rows[place].key };
    } else if (!this.row) {
      const first = this.rows.find(({ role }) => role === 'behaviour') ?? this.rows[0];
      const marked = files[first?.file ?? 0]?.drawings.find(
        ({ marks }) => marks.before.length + marks.after.length > 0,
      );
      const drawing = first?.marks[0]?.drawing ?? marked?.id ?? this.state.drawing;
      this.state = { ...this.state, selected: first?.key ?? null, drawing };
      this.onArrival = this.pair ? 'goToChange' : 'start';
    }
    this.load();
  }

  private load(): void {
    const { generation, drawing, requested } = this;
    const address = { generation, file: this.row?.file ?? 0, drawing: drawing?.id ?? '' };
    if (isSameAddress(address, requested)) return;
    if (requested && !isSameAddress({ ...requested, generation }, address)) {
      this.pair = undefined;
      this.onArrival = 'start';
    }
    this.requested = address;
    if (drawing) this.post({ kind: 'draw', ...address });
  }

  private adoptScenes(scenes: DrawingPair['scenes']): void {
    const { behaviour = [], appearance } = this.file ?? {};
    const marks = [...behaviour, ...(appearance?.changes ?? [])].flatMap((change) => change.marks);
    const isHere = ({ drawing }: ChangeMark): boolean => drawing === this.requested?.drawing;
    const pair = new DrawingPair(scenes, marks.filter(isHere));
    this.pair = pair;
    if (this.onArrival === 'start') this.state = { ...this.state, camera: null, frames: pair.firstFrames() };
    // A change that has no place in a drawing, such as a setting, leaves the view to all that have.
    const objects =
      this.objects.length > 0 ? this.objects : behaviour.flatMap((change) => change.marks).filter(isHere);
    if (this.onArrival) this.turnTo(pair, objects);
    else pair.alignAt(objects[0]);
    this.onArrival = undefined;
  }

  private turnTo(pair: DrawingPair, objects: readonly ChangeMark[]): void {
    this.state = { ...this.state, frames: pair.framesShowing(objects, this.state.frames) };
    pair.alignAt(objects[0]);
    this.sought = objects;
  }
}

function isSameAddress(one: DrawingAddress, other: DrawingAddress | undefined): boolean {
  return one.generation === other?.generation && one.file === other.file && one.drawing === other.drawing;
}
