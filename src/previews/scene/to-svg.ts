/** The one way from a scene to a picture, for the editor, the command and exports. It needs no DOM. */
import type { Box, Picture } from '../../media/media-types';
import { pictureFile } from '../../media/picture-file';
import { unitsToString } from '../../text/code-units';
import { element, escapeMarkup } from './markup';
import type { Gradient, Layer, Paint, Pattern, Scene, SceneItem, TextShape } from './scene';
import { FONT_FAMILY, MONOSPACED_FAMILY } from './text-metrics';

export interface SvgOptions {
  /** By index into `Scene.files`. */
  readonly icons?: ReadonlyMap<number, Picture>;
}

/** A file that stands alone: no script, and nothing to fetch. */
export function sceneToSvg(scene: Scene, options: SvgOptions = {}): string {
  const { x, y, width, height } = scene.bounds;
  const writer = new SvgWriter(options);
  const body = writer.items([{ kind: 'rectangle', ...scene.bounds, fill: scene.background }, ...scene.items]);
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
  return element(
    'svg',
    attributes,
    element('title', {}, escapeMarkup(scene.title)) + writer.definitions() + body,
  );
}

class SvgWriter {
  /** The id of each definition, by its markup without one. */
  private readonly ids = new Map<string, string>();

  constructor(private readonly options: SvgOptions) {}

  items(items: readonly SceneItem[]): string {
    return items.map((item) => this.item(item)).join('');
  }

  definitions(): string {
    return element(
      'defs',
      {},
      [...this.ids].map(([markup, id]) => markup.replace(/^<\w+/, `$& id="${id}"`)).join(''),
    );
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
        return textElement(item);
      case 'image':
        return imageElement(item, item.picture);
      case 'layer':
        return this.layer(item);
      case 'object':
        return element(
          'g',
          { 'data-id': item.id },
          element('title', {}, escapeMarkup(item.title)) + this.items(item.items),
        );
      case 'frames':
        return this.items(item.frames[item.shown]?.items ?? []);
      case 'icon': {
        const icon = this.options.icons?.get(item.file);
        return icon ? imageElement(item, icon) : this.items(item.items);
      }
    }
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
      fill: typeof fill === 'object' ? this.texture(fill) : fill,
      stroke: typeof stroke === 'object' ? this.texture(stroke) : stroke,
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
      element('stop', { offset: index / Math.max(colours.length - 1, 1), 'stop-color': colour }),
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
    if (!this.ids.has(markup)) this.ids.set(markup, `d${this.ids.size}`);
    return `url(#${this.ids.get(markup)!})`;
  }
}

function boxOf({ x, y, width, height }: Box): Box {
  return { x, y, width, height };
}

function textElement(shape: TextShape): string {
  const { x, y, stretch = 1, isUpright } = shape;
  const turn = isUpright ? `0 ${-stretch.toFixed(3)} 1 0` : `${stretch.toFixed(3)} 0 0 1`;
  const attributes = {
    ...(stretch === 1 && !isUpright ? { x, y } : { transform: `matrix(${turn} ${x.toFixed(2)} ${y})` }),
    fill: shape.colour,
    'font-size': shape.size,
    'font-family': shape.isMonospaced ? MONOSPACED_FAMILY : undefined,
    'font-weight': shape.isBold ? 'bold' : undefined,
    'font-style': shape.isItalic ? 'italic' : undefined,
    'text-decoration': shape.isUnderlined ? 'underline' : undefined,
  };
  return element('text', attributes, escapeMarkup(shape.text));
}

function imageElement(box: Box, picture: Picture): string {
  const type = picture.encoding === 'rgba' ? 'image/png' : picture.encoding;
  const href = `data:${type};base64,${btoa(unitsToString(pictureFile(picture).bytes))}`;
  return element('image', { ...boxOf(box), preserveAspectRatio: 'none', href });
}
