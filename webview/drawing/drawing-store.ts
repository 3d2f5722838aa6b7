import {
  findCall,
  findText,
  type FramePlace,
  framesLeadingTo,
  type TextMatch,
} from '../../src/previews/scene/queries';
import type { DrawingInfo, FileState, Place } from '../../src/protocol/messages';
import { messageOf } from '../../src/text/error-message';
import type { HostConnection } from '../app/host-connection';
import { type DrawingState, FIRST_VIEWPOINT, type Viewpoint } from './drawing-state';
import { LoadedDrawing } from './loaded-drawing';

const DIAGRAM = 'diagram';

interface Listener {
  onChange: () => void;
  complain: (complaint: string | null) => void;
}

/** The state of the drawings of one file. */
export class DrawingStore {
  /** The filter, while a drawing is shown. */
  query = '';
  matches: readonly TextMatch[] = [];
  /** The place in `matches` that the user has gone to, or -1. */
  matchIndex = -1;
  /** Set until the view has brought the selected object into sight. */
  wantsReveal = false;
  /** The object that a link or a search of the workspace has last led to. */
  arrivedAt: string | null = null;
  /** Counts the drawings that have come. */
  arrivals = 0;
  private all: readonly DrawingInfo[] = [];
  /** A drawing, or why there is none. After an edit it stays until the new one has come. */
  private readonly results = new Map<string, LoadedDrawing | string>();
  private requested = new Set<string>();
  /** Goes to the object that a link leads to, once its drawing has come. */
  private sought: ((loaded: LoadedDrawing) => void) | undefined;

  constructor(
    private readonly host: HostConnection,
    public state: DrawingState,
    private readonly listener: Listener,
  ) {}

  get views(): DrawingInfo[] {
    return this.all.filter(({ isSmall }) => !isSmall);
  }

  get current(): DrawingInfo | undefined {
    return this.views.find(({ id }) => id === this.state.view);
  }

  get loaded(): LoadedDrawing | undefined {
    const result = this.current && this.resultOf(this.current);
    return typeof result === 'object' ? result : undefined;
  }

  get viewpoint(): Viewpoint {
    return this.state.viewpoints[this.state.view ?? ''] ?? FIRST_VIEWPOINT;
  }

  /** Call for every change to the file. A new tab starts in the view last chosen for its kind of file. */
  adoptFile({ drawings = [], lastView }: FileState, isNewTab: boolean): void {
    this.all = drawings;
    this.requested = new Set();
    if (isNewTab) this.state = { ...this.state, view: lastView ?? null };
    if (this.current) this.load(this.current);
  }

  resultOf({ id, absence }: DrawingInfo): LoadedDrawing | string | undefined {
    return absence ?? this.results.get(id);
  }

  load({ id, absence }: DrawingInfo): void {
    const { requested, host, listener } = this;
    if (absence !== undefined || requested.has(id)) return;
    requested.add(id);
    void host
      .request('drawing', { drawing: id })
      .then((scene) => new LoadedDrawing(id, scene, host, listener.onChange))
      .catch(messageOf)
      .then((result) => {
        if (requested !== this.requested) return;
        this.results.set(id, result);
        this.arrivals++;
        if (id === this.state.view) this.catchUp();
        listener.onChange();
      });
  }

  /** The user's own choice, which the next file of this kind follows. */
  choose(view: string | null): void {
    this.show(view);
    this.host.request('chooseView', { view }).catch(() => undefined);
  }

  show(view: string | null): void {
    this.state = { ...this.state, view };
    if (this.current) this.load(this.current);
    this.listener.complain(null);
    this.catchUp();
    this.listener.onChange();
  }

  arrange(change: Partial<DrawingState>): void {
    this.state = { ...this.state, ...change };
    this.listener.onChange();
  }

  look(change: Partial<Viewpoint>): void {
    const { view, viewpoints } = this.state;
    if (view !== null)
      this.arrange({ viewpoints: { ...viewpoints, [view]: { ...this.viewpoint, ...change } } });
  }

  select(selected: string | null): void {
    this.arrivedAt = null;
    this.look({ selected });
    this.listener.complain(null);
  }

  /** Selects an object, turns to the frame, and asks the view to bring it into sight. */
  goTo(id: string, frame: FramePlace | undefined): void {
    this.wantsReveal = true;
    this.look({ selected: id, frames: { ...this.viewpoint.frames, ...framesLeadingTo(frame) } });
  }

  find(query: string): void {
    this.query = query;
    this.catchUp();
    this.stepThroughMatches(1);
    this.listener.onChange();
  }

  stepThroughMatches(direction: 1 | -1): void {
    const { matches } = this;
    if (matches.length === 0) return;
    this.matchIndex = (Math.max(this.matchIndex + direction, -1) + matches.length) % matches.length;
    const { id, frame } = matches[this.matchIndex]!;
    this.goTo(id, frame);
  }

  /** Follows the link of an object, if it has one. */
  activate(id: string): void {
    const { loaded, listener } = this;
    const link = loaded?.index.get(id)?.object.link;
    if (!loaded || !link) return;
    if (link.to === 'file') {
      listener.complain(null);
      this.host
        .request('openDrawnFile', { drawing: loaded.id, file: link.file })
        .catch((error: unknown) => listener.complain(messageOf(error)));
      return;
    }
    this.seek(link);
  }

  /** Goes to an object of any drawing. */
  seek({ drawing, id = '', frame }: NonNullable<Place['object']>): void {
    const target = this.views.find((view) => view.id === drawing);
    if (!target || target.absence !== undefined) return this.listener.complain(target?.absence ?? null);
    this.sought = ({ index }) => {
      const placed = index.get(id);
      if (!placed) return this.listener.complain('It is hidden in this drawing.');
      const set = placed.frames;
      this.arrivedAt = id;
      this.goTo(id, set && frame !== undefined ? { set, index: frame, outer: placed.frame } : placed.frame);
    };
    this.show(target.id);
  }

  /** Goes to the first call of a file, if the diagram can be drawn and shows one. */
  seekCall(qualifiedName: string): void {
    if (!this.views.some(({ id, absence }) => id === DIAGRAM && absence === undefined)) return;
    this.sought = ({ scene, index }) => {
      const call = findCall(scene, index, qualifiedName);
      if (!call) return;
      this.arrivedAt = call.object.id;
      this.goTo(call.object.id, call.frame);
    };
    this.show(DIAGRAM);
  }

  /** Applies the filter, and a link that was followed, to the drawing that is now shown. */
  private catchUp(): void {
    const { loaded, sought } = this;
    this.matches = loaded ? findText(loaded.index, this.query) : [];
    this.matchIndex = -1;
    if (!loaded || sought === undefined) return;
    this.sought = undefined;
    sought(loaded);
  }
}
