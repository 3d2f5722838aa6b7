/** What the parts of one drawing share. */
import { EMPTY_BOX, inset, unionOf } from '../../../media/geometry';
import type { Picture } from '../../../media/media-types';
import type { Colour, FileReference, Scene, SceneItem } from '../../../previews/scene/scene';
import type { ViFile } from '../vi/vi-file';

/** In parts of controls that are drawn, or work that is worth as much. */
const BUDGET = 200_000;
/** The part of it that the cells of arrays and tables may take. A few bytes can ask for any number of them. */
const BUDGET_FOR_CELLS = 40_000;
/** An SVG holds a copy of a picture for each place that shows it. */
const MOST_REPEATED_PICTURE_BYTES = 16 * 1024 * 1024;

export class DrawingContext {
  private readonly files: FileReference[] = [];
  private readonly fileIndexes = new Map<string, number>();
  private readonly shownPictures = new Set<Picture>();
  private budget = BUDGET;
  private budgetForCells = BUDGET_FOR_CELLS;
  private cellDepth = 0;
  private repeatedPictureBytes = 0;

  constructor(readonly vi: ViFile) {}

  /** Takes from one budget for the whole drawing, since arrays multiply what a file holds. False once it is spent. */
  spend(amount: number): boolean {
    this.budget -= amount;
    if (this.cellDepth > 0) this.budgetForCells -= amount;
    return this.budget >= 0 && (this.cellDepth === 0 || this.budgetForCells >= 0);
  }

  /** Draws cells until their budget is spent, which leaves the rest of the drawing its own. */
  drawCells<Cell>(cells: Iterable<Cell>, draw: (cell: Cell) => SceneItem[]): SceneItem[] {
    const drawn: SceneItem[][] = [];
    this.cellDepth++;
    try {
      for (const cell of cells) {
        if (!this.spend(1)) break;
        drawn.push(draw(cell));
      }
    } finally {
      this.cellDepth--;
    }
    return drawn.flat();
  }

  /** Whether the picture may be shown once more. The first time, it always may. */
  admits(picture: Picture): boolean {
    const cost = this.shownPictures.has(picture) ? picture.bytes.length : 0;
    if (this.repeatedPictureBytes + cost > MOST_REPEATED_PICTURE_BYTES) return false;
    this.shownPictures.add(picture);
    this.repeatedPictureBytes += cost;
    return true;
  }

  /** Its index in `Scene.files`. */
  fileIndex(file: FileReference): number {
    const key = JSON.stringify(file);
    if (!this.fileIndexes.has(key)) this.fileIndexes.set(key, this.files.push(file) - 1);
    return this.fileIndexes.get(key)!;
  }

  toScene(title: string, background: Colour, items: SceneItem[]): Scene {
    const MARGIN = 8;
    const boxes = items.flatMap((item) => (item.kind === 'object' ? item.box : []));
    return {
      title,
      background,
      items,
      files: this.files,
      bounds: inset(unionOf(boxes) ?? EMPTY_BOX, -MARGIN),
    };
  }
}
