import { indexScene, type SceneIndex } from '../../src/previews/scene/queries';
import type { Scene } from '../../src/previews/scene/scene';
import { MAX_ICONS_PER_REQUEST, type Picture } from '../../src/protocol/messages';
import type { HostConnection } from '../app/host-connection';

/** A scene that has arrived, and those of its icons that have. */
export class LoadedDrawing {
  readonly index: SceneIndex;
  icons: ReadonlyMap<number, Picture> = new Map();
  private fetching: Promise<void> | undefined;

  constructor(
    readonly id: string,
    readonly scene: Scene,
    private readonly host: HostConnection,
    private readonly onChange: () => void,
  ) {
    this.index = indexScene(scene);
  }

  /** Never fails: where an icon does not come, its stand-in stays. */
  fetchIcons(): Promise<void> {
    return (this.fetching ??= this.fetchInTurns().catch(() => undefined));
  }

  private async fetchInTurns(): Promise<void> {
    for (let from = 0; from < this.scene.files.length; from += MAX_ICONS_PER_REQUEST) {
      const pictures = await this.host.request('icons', { drawing: this.id, from });
      const found = pictures.flatMap((picture, place) => (picture ? [[from + place, picture] as const] : []));
      if (found.length === 0) continue;
      this.icons = new Map([...this.icons, ...found]);
      this.onChange();
    }
  }
}
