import { shownFrameOf, type ShownFrames } from '../../../src/previews/scene/queries';
import type { FrameSet, IconSlot, Scene } from '../../../src/previews/scene/scene';
import { encodedPicture, SvgWriter } from '../../../src/previews/scene/to-svg';
import type { Picture } from '../../../src/protocol/messages';
import type { Recolour } from './dark-colours';

export interface Variables {
  shownFrames: ShownFrames;
  icons: ReadonlyMap<number, Picture>;
}

type Part = FrameSet | IconSlot;

let drawingCount = 0;

/** A scene in the page. It is built once; a frame that turns or an icon that arrives replaces only itself. */
export class LiveSvg {
  private readonly writer: SvgWriter;
  private readonly options;
  /** By `data-part`, with what each showed when it was written. */
  private readonly parts = new Map<number, { part: Part; state: unknown }>();
  private partCount = 0;
  private readonly addresses = new Map<Picture, string>();

  constructor(
    private readonly holder: HTMLElement,
    scene: Scene,
    variables: Variables,
    recolour: Recolour | undefined,
  ) {
    const namePart = (part: Part): number => {
      this.parts.set(this.partCount, { part, state: this.stateOf(part) });
      return this.partCount++;
    };
    this.options = {
      ...variables,
      recolour,
      namePart,
      addressOf: this.addressOf.bind(this),
      idPrefix: `drawing${drawingCount++}-`,
    };
    this.writer = new SvgWriter(this.options);
    holder.innerHTML = this.writer.scene(scene);
  }

  update(variables: Variables): void {
    Object.assign(this.options, variables);
    for (const group of Array.from(this.holder.querySelectorAll<SVGElement>('[data-part]'))) {
      const name = Number(group.dataset.part);
      const written = this.parts.get(name);
      if (!written || !group.isConnected) this.parts.delete(name);
      else if (written.state !== this.stateOf(written.part)) {
        written.state = this.stateOf(written.part);
        group.innerHTML = this.writer.part(written.part);
      }
    }
    this.holder.querySelector('defs')?.insertAdjacentHTML('beforeend', this.writer.takeDefinitions());
  }

  dispose(): void {
    for (const address of this.addresses.values()) URL.revokeObjectURL(address);
  }

  private addressOf(picture: Picture): string {
    if (!this.addresses.has(picture)) {
      const { type, bytes } = encodedPicture(picture);
      this.addresses.set(picture, URL.createObjectURL(new Blob([bytes.slice()], { type })));
    }
    return this.addresses.get(picture)!;
  }

  private stateOf(part: Part): unknown {
    const { shownFrames, icons } = this.options as Variables;
    return part.kind === 'frames' ? shownFrameOf(part, shownFrames) : icons.get(part.file);
  }
}
