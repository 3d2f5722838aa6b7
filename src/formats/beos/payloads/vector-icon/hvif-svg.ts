/** Turns a vector icon into SVG. Only numbers come from the file, so no file can put markup into the result. */
import { damaged } from '../../../../binary/format-error';
import type { Point } from '../../../../media/media-types';
import { checkCount } from '../count-limits';
import {
  CANVAS_SIZE,
  type Colour,
  type Gradient,
  type Matrix,
  type Outline,
  type Path,
  type Projection,
  type Shape,
  type Style,
  type VectorIcon,
} from './hvif';

type Attributes = Record<string, string | number | undefined>;

const LINEAR = 0;
const GRADIENT_RADIUS = 64;
const JOINS = ['miter', 'miter', 'round', 'bevel'];
const CAPS = ['butt', 'square', 'round'];
/** Holds every coordinate that a path can have. */
const MASK_AREA = { maskUnits: 'userSpaceOnUse', x: -128, y: -128, width: 322, height: 322 };

/** Gives a function that writes the icon with the shapes that are meant for a size in pixels. */
export function svgWriter({ styles, shapes }: VectorIcon): (size: number) => string {
  checkCount(
    'drawnPoints',
    shapes.reduce((sum, shape) => sum + costOf(shape), 0),
  );
  const gradients = styles.flatMap((style, index) => ('stops' in style ? gradientElement(style, index) : []));
  const definitions = gradients.length > 0 ? [element('defs', {}, gradients)] : [];
  const elements = shapes.map((shape, index) => shapeElement(shape, index, styles[shape.style]!));
  return (size) => {
    const visible = elements.filter((_, index) => isVisible(shapes[index]!, size / CANVAS_SIZE));
    const root = {
      xmlns: 'http://www.w3.org/2000/svg',
      width: size,
      height: size,
      viewBox: `0 0 ${CANVAS_SIZE} ${CANVAS_SIZE}`,
    };
    return `${element('svg', root, [...definitions, ...visible])}\n`;
  };
}

/** Shapes share paths, so a few bytes can ask for a great deal of drawing. */
function costOf({ paths, transformers }: Shape): number {
  return paths.reduce((sum, { points }) => sum + points.length, 0) * Math.max(transformers.length, 1);
}

function isVisible({ minimumScale, maximumScale }: Shape, scale: number): boolean {
  return minimumScale <= scale && scale <= maximumScale;
}

/** SVG has only linear and radial gradients. A radial one is nearest to the other kinds. */
function gradientElement({ kind, matrix, stops }: Gradient, index: number): string {
  const common = {
    id: `style${index}`,
    gradientUnits: 'userSpaceOnUse',
    gradientTransform: matrixText(matrix),
  };
  const children = stops.map(({ offset, colour }) =>
    element('stop', { offset, 'stop-color': colourText(colour), 'stop-opacity': opacityOf(colour) }),
  );
  return kind === LINEAR
    ? element(
        'linearGradient',
        { ...common, x1: -GRADIENT_RADIUS, y1: 0, x2: GRADIENT_RADIUS, y2: 0 },
        children,
      )
    : element('radialGradient', { ...common, cx: 0, cy: 0, r: GRADIENT_RADIUS }, children);
}

function shapeElement(shape: Shape, index: number, style: Style): string {
  const outlines = shape.transformers.filter((transformer) => transformer.kind !== 'projection');
  const projections = shape.transformers.filter((transformer) => transformer.kind === 'projection');
  const outline = combine(outlines);
  const d = shape.paths
    .map((path) => pathData(path, path.isClosed || outlines[0]?.kind === 'contour', projections))
    .join('');
  const paint = 'stops' in style ? `url(#style${shape.style})` : colourText(style);
  const common = {
    d,
    transform: matrixText(shape.matrix),
    opacity: 'stops' in style ? undefined : opacityOf(style),
  };

  if (!outline) return element('path', { ...common, fill: paint });
  if (outline.kind === 'stroke')
    return element('path', { ...common, fill: 'none', ...strokeAttributes(outline, paint) });
  if (outline.width >= 0)
    return element('path', { ...common, fill: paint, ...strokeAttributes(outline, paint) });
  const inner = element('path', { d, fill: '#fff', ...strokeAttributes(outline, '#000') });
  const mask = element('mask', { id: `inner${index}`, ...MASK_AREA }, [inner]);
  return `${mask}\n${element('path', { ...common, fill: paint, mask: `url(#inner${index})` })}`;
}

/** SVG strokes a path once: the first stroke, or else the first contour, widened by the contours after it. */
function combine(outlines: readonly Outline[]): Outline | undefined {
  const [first, ...later] = outlines.slice(
    Math.max(
      outlines.findIndex(({ kind }) => kind === 'stroke'),
      0,
    ),
  );
  if (!first) return undefined;
  const growth = later.reduce((sum, { kind, width }) => sum + (kind === 'contour' ? width : 0), 0);
  const width = first.kind === 'stroke' ? Math.max(Math.abs(first.width) + growth, 0) : first.width + growth;
  return { ...first, width };
}

function strokeAttributes({ width, join, cap, miterLimit }: Outline, paint: string): Attributes {
  return {
    stroke: paint,
    'stroke-width': Math.abs(width),
    'stroke-linejoin': JOINS[join],
    'stroke-linecap': CAPS[cap],
    'stroke-miterlimit': Math.max(miterLimit, 1),
  };
}

function pathData({ points }: Path, isClosed: boolean, projections: readonly Projection[]): string {
  const text = (point: Point): string => {
    const { x, y } = projections.reduce(project, point);
    return `${numberText(x)} ${numberText(y)}`;
  };
  const [first] = points;
  if (!first) return '';
  const segments = (isClosed ? [...points.slice(1), first] : points.slice(1)).map((to, index) => {
    const from = points[index]!;
    const isStraight = from.after === from.at && to.before === to.at;
    return isStraight ? `L${text(to.at)}` : `C${text(from.after)} ${text(to.before)} ${text(to.at)}`;
  });
  return `M${text(first.at)}${segments.join('')}${isClosed ? 'Z' : ''}`;
}

function project({ x, y }: Point, { factors }: Projection): Point {
  const sum = (column: number): number =>
    x * factors[column]! + y * factors[column + 3]! + factors[column + 6]!;
  return { x: sum(0) / sum(2), y: sum(1) / sum(2) };
}

function element(name: string, attributes: Attributes, children: readonly string[] = []): string {
  const pairs = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${typeof value === 'number' ? numberText(value) : value}"`,
  );
  const start = `<${name}${pairs.join('')}`;
  return children.length === 0 ? `${start}/>` : [`${start}>`, ...children, `</${name}>`].join('\n');
}

function colourText({ red, green, blue }: Colour): string {
  return `#${((red << 16) | (green << 8) | blue).toString(16).padStart(6, '0')}`;
}

function opacityOf({ alpha }: Colour): number | undefined {
  return alpha === 0xff ? undefined : alpha / 0xff;
}

function matrixText(matrix: Matrix | undefined): string | undefined {
  return matrix && `matrix(${matrix.map(numberText).join(' ')})`;
}

function numberText(value: number): string {
  if (!Number.isFinite(value)) throw damaged('a transformer moves a point to infinity');
  return String(Number(value.toPrecision(6)));
}
