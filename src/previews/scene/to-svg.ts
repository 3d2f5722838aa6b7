/** The one way from a scene to a picture, for the editor, the command and exports. It needs no DOM. */
import { toBase64 } from '@exodus/bytes/base64.js';
import type { Box, Picture } from '../../media/media-types';
import { pictureFile } from '../../media/picture-file';
import { element, escapeMarkup } from './markup';
import { shownFrameOf, type ShownFrames } from './queries';
import type {
  Colour,
  FrameSet,
  Gradient,
  IconSlot,
  Layer,
  Paint,
  Pattern,
  Scene,
  SceneItem,
  SceneObject,
  TextShape,
} from './scene';
import { FONT_FAMILY, MONOSPACED_FAMILY } from './text-metrics';

export interface SvgOptions {
  /** By index into `Scene.files`. */
  readonly icons?: ReadonlyMap<number, Picture>;
  /** Frames to show in place of those that the scene names. */
  readonly shownFrames?: ShownFrames;
  /** Writes every frame, as `<g data-frames="ID"><g data-frame="0">…`. Those not shown have `display="none"`. */
  readonly allFrames?: boolean;
  /** Keeps apart the definitions of several drawings in one page. */
  readonly idPrefix?: string;
  /** In place of a `data:` address, which the editor's page may not load. */
  readonly addressOf?: (picture: Picture) => string;
  /** Applied to every colour, and to no picture. */
  readonly recolour?: (colour: Colour) => Colour;
  /**
   * For a page that changes the drawing in place, and has tooltips of its own. It is told of each part that may
   * change, and its answer becomes the `data-part` of a group around that part.
   */
  readonly namePart?: (part: FrameSet | IconSlot) => number;
}

/** How near to a wire the pointer must be, from side to side. */
const ROUTE_REACH = 7;

/** A file that stands alone: no script, and nothing to fetch. */
export function sceneToSvg(scene: Scene, options: SvgOptions = {}): string {
  return new SvgWriter(options).scene(scene);
}

export class SvgWriter {
  /** The id of each definition, by its markup without one. */
  private readonly ids = new Map<string, string>();
  private readonly addresses = new Map<Picture, string>();
  private newDefinitions = '';

  constructor(private readonly options: SvgOptions) {}

  scene(scene: Scene): string {
    const { x, y, width, height } = scene.bounds;
    const body = this.items([{ kind: 'rectangle', ...scene.bounds, fill: scene.background }, ...scene.items]);
    const attributes = {
      xmlns: 'http://www.w3.org/2000/svg',
      width,
      height,
      viewBox: `${x} ${y} ${width} ${height}`,
      fill: 'none',
      'fill-rule': 'evenodd',
      'font-family': FONT_FAMILY,
      'xml:space': 'preserve',
    };
    return element('svg', attributes, this.title(scene) + element('defs', {}, this.takeDefinitions()) + body);
  }

  /** What belongs in the group around a part. */
  part(part: FrameSet | IconSlot): string {
    if (part.kind === 'icon') {
      const icon = this.options.icons?.get(part.file);
      return icon ? this.image(part, icon) : this.items(part.items);
    }
    const shown = shownFrameOf(part, this.options.shownFrames);
    if (!this.options.allFrames) return this.items(part.frames[shown]?.items ?? []);
    const frames = part.frames.map(({ items }, index) =>
      element('g', { 'data-frame': index, display: index === shown ? undefined : 'none' }, this.items(items)),
    );
    return element('g', { 'data-frames': part.id }, frames.join(''));
  }

  /** Those that were first needed since the last call. */
  takeDefinitions(): string {
    const markup = this.newDefinitions;
    this.newDefinitions = '';
    return markup;
  }

  private items(items: readonly SceneItem[]): string {
    return items.map((item) => this.item(item)).join('');
  }

  private item(item: SceneItem): string {
    switch (item.kind) {
      case 'rectangle':
        return element('rect', { ...boxOf(item), rx: item.radius, ...this.paint(item) });
      case 'ellipse': {
        const [rx, ry] = [item.width / 2, item.height / 2];
        return element('ellipse', { cx: item.x + rx, cy: item.y + ry, rx, ry, ...this.paint(item) });
      }
      case 'path':
        return element('path', { d: item.data, ...this.paint(item) });
      case 'text':
        return textElement(item, this.colour(item.colour));
      case 'image':
        return this.image(item, item.picture);
      case 'layer':
        return this.layer(item);
      case 'object':
        return element(
          'g',
          { 'data-id': item.id },
          this.title(item) + this.reach(item) + this.items(item.items),
        );
      case 'frames':
      case 'icon': {
        const name = this.options.namePart?.(item);
        return name === undefined ? this.part(item) : element('g', { 'data-part': name }, this.part(item));
      }
    }
  }

  private title({ title }: Scene | SceneObject): string {
    return this.options.namePart ? '' : element('title', {}, escapeMarkup(title));
  }

  private reach({ route }: SceneObject): string {
    if (!this.options.namePart || !route) return '';
    return element('path', { d: route, 'stroke-width': ROUTE_REACH, 'pointer-events': 'stroke' });
  }

  private image(box: Box, picture: Picture): string {
    const href = this.options.addressOf?.(picture) ?? this.dataAddressOf(picture);
    return element('image', { ...boxOf(box), preserveAspectRatio: 'none', href });
  }

  /** Pixels are compressed once, however many places show them. */
  private dataAddressOf(picture: Picture): string {
    if (!this.addresses.has(picture)) this.addresses.set(picture, dataAddressOf(picture));
    return this.addresses.get(picture)!;
  }

  private colour(colour: Colour): Colour {
    return this.options.recolour?.(colour) ?? colour;
  }

  private layer({ items, clip, offset, scale, opacity }: Layer): string {
    const transform =
      offset || scale
        ? `matrix(${scale ?? 1} 0 0 ${scale ?? 1} ${offset?.x ?? 0} ${offset?.y ?? 0})`
        : undefined;
    const content = transform ? element('g', { transform }, this.items(items)) : this.items(items);
    if (!clip && opacity === undefined) return content;
    const clipPath = clip && this.define(element('clipPath', {}, element('rect', { ...boxOf(clip) })));
    return element('g', { 'clip-path': clipPath, opacity }, content);
  }

  private paint({
    fill,
    stroke,
    strokeWidth,
    dashes,
    isRounded,
  }: Paint): Record<string, string | number | undefined> {
    const rounding = isRounded ? 'round' : undefined;
    return {
      fill: typeof fill === 'object' ? this.texture(fill) : fill && this.colour(fill),
      stroke: typeof stroke === 'object' ? this.texture(stroke) : stroke && this.colour(stroke),
      'stroke-width': strokeWidth,
      'stroke-dasharray': dashes?.join(' '),
      'stroke-linecap': rounding,
      'stroke-linejoin': rounding,
    };
  }

  private texture(texture: Pattern | Gradient): string {
    if (texture.kind === 'pattern') {
      const { width, height, shapes } = texture;
      return this.define(
        element('pattern', { width, height, patternUnits: 'userSpaceOnUse' }, this.items(shapes)),
      );
    }
    const { direction, colours } = texture;
    const stops = colours.map((colour, index) =>
      element('stop', { offset: index / Math.max(colours.length - 1, 1), 'stop-color': this.colour(colour) }),
    );
    return this.define(
      element(
        direction === 'outward' ? 'radialGradient' : 'linearGradient',
        direction === 'down' ? { x2: 0, y2: 1 } : {},
        stops.join(''),
      ),
    );
  }

  private define(markup: string): string {
    let id = this.ids.get(markup);
    if (id === undefined) {
      id = `${this.options.idPrefix ?? 'd'}${this.ids.size}`;
      this.ids.set(markup, id);
      this.newDefinitions += markup.replace(/^<\w+/, `$& id="${id}"`);
    }
    return `url(#${id})`;
  }
}

function boxOf({ x, y, width, height }: Box): Box {
  return { x, y, width, height };
}

function textElement(shape: TextShape, fill: Colour): string {
  const { x, y, stretch = 1, isUpright } = shape;
  const turn = isUpright ? `0 ${-Number(stretch.toFixed(3))} 1 0` : `${stretch.toFixed(3)} 0 0 1`;
  const attributes = {
    ...(stretch === 1 && !isUpright ? { x, y } : { transform: `matrix(${turn} ${x.toFixed(2)} ${y})` }),
    fill,
    'font-size': shape.size,
    'font-family': shape.isMonospaced ? MONOSPACED_FAMILY : undefined,
    'font-weight': shape.isBold ? 'bold' : undefined,
    'font-style': shape.isItalic ? 'italic' : undefined,
    'text-decoration': shape.isUnderlined ? 'underline' : undefined,
  };
  return element('text', attributes, escapeMarkup(shape.text));
}

/** The picture as a file that a browser reads. */
export function encodedPicture(picture: Picture): { type: string; bytes: Uint8Array } {
  return {
    type: picture.encoding === 'rgba' ? 'image/png' : picture.encoding,
    bytes: pictureFile(picture).bytes,
  };
}

export function dataAddressOf(picture: Picture): string {
  const { type, bytes } = encodedPicture(picture);
  return `data:${type};base64,${toBase64(bytes)}`;
}
