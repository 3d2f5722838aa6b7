/** In parts of controls that are drawn, or work that is worth as much. */
const BUDGET = 200_000;

/** What the parts of one drawing share. */
import { EMPTY_BOX, inset, unionOf } from '../../../media/geometry';
import type { Colour, FileReference, Scene, SceneItem } from '../../../previews/scene/scene';
import type { ViFile } from '../vi/vi-file';

export class DrawingContext {
  private readonly files: FileReference[] = [];
  private readonly fileIndexes = new Map<string, number>();
  private budget = BUDGET;

  constructor(readonly vi: ViFile) {}

  /** Takes from one budget for the whole drawing, since arrays multiply what a file holds. False once it is spent. */
  spend(amount: number): boolean {
    this.budget -= amount;
    return this.budget >= 0;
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
