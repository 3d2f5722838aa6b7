/** A drawing as plain data that knows no format. Items are painted in order, and one unit is one pixel. */
import type { Box, Picture, Point } from '../../media/media-types';

/** `#rrggbb`. */
export type Colour = string;

/** Repeats from the scene's origin. */
export interface Pattern {
  kind: 'pattern';
  width: number;
  height: number;
  shapes: Shape[];
}

export interface Gradient {
  kind: 'gradient';
  direction: 'down' | 'right' | 'outward';
  /** At even distances. */
  colours: Colour[];
}

/** Without `fill` or `stroke`, that part is not painted. A stroke is centred on its line, as in SVG. */
export interface Paint {
  fill?: Colour | Pattern | Gradient;
  stroke?: Colour | Pattern;
  strokeWidth?: number;
  dashes?: number[];
  /** Round ends and joints, in place of flat ends and sharp joints. */
  isRounded?: boolean;
}

export interface RectangleShape extends Box, Paint {
  kind: 'rectangle';
  radius?: number;
}

export interface EllipseShape extends Box, Paint {
  kind: 'ellipse';
}

export interface PathShape extends Paint {
  kind: 'path';
  /** In SVG's notation. Where outlines overlap, the even-odd rule decides what is filled. */
  data: string;
}

export interface TextStyle {
  /** The height of an em. */
  size: number;
  colour: Colour;
  isBold?: boolean;
  isItalic?: boolean;
  isUnderlined?: boolean;
  isMonospaced?: boolean;
}

/** One line, from the left end of its baseline. */
export interface TextShape extends Point, TextStyle {
  kind: 'text';
  text: string;
  /** Narrows or widens the letters, from `x` on. */
  stretch?: number;
  /** Set if it reads upwards. */
  isUpright?: boolean;
}

export interface ImageShape extends Box {
  kind: 'image';
  picture: Picture;
}

export type Shape = RectangleShape | EllipseShape | PathShape | TextShape | ImageShape;

/** Only arranges its items. */
export interface Layer {
  kind: 'layer';
  items: SceneItem[];
  /** In the coordinates outside the layer. */
  clip?: Box;
  /** Objects and frames give their boxes in the scene's coordinates, so a layer that moves or scales holds none. */
  offset?: Point;
  scale?: number;
  opacity?: number;
}

/** Another file that a drawing names. Whoever shows the drawing looks for it. */
export interface FileReference {
  /** The file's own name, by which a library knows its member. */
  name: string;
  /** From the folder of the drawn file, or else from `root`. */
  path?: string[];
  /** A folder of the program that made the file, such as `<vilib>`. */
  root?: string;
  /** Set if a resource of the drawn file holds it. */
  key?: number;
}

export type SceneLink =
  /** An object of another drawing of the same file. */
  | { to: 'object'; drawing: string; id: string }
  /** An index into `Scene.files`. */
  | { to: 'file'; file: number };

/** Something that a person can point at, find, or hear named. */
export interface SceneObject {
  kind: 'object';
  /** Unique in the scene, and the same from one version of a file to the next. */
  id: string;
  /** What it is, on one line: `Add`, `Constant "COM1"`, `Wire: 1D array of DBL`. */
  title: string;
  /** More lines for a tooltip. */
  details?: string[];
  /** The words that it shows, whole, for a search. The title is searched too. */
  text?: string;
  box: Box;
  /** For a wire: its lines as path data. It is pointed at and lit along these, and not by its box. */
  route?: string;
  link?: SceneLink;
  items: SceneItem[];
}

export interface SceneFrame {
  name: string;
  items: SceneItem[];
}

/** Alternatives in one place, of which one shows at a time: the cases of a structure, the pages of a tab control. */
export interface FrameSet {
  kind: 'frames';
  /** That of the object that it belongs to. */
  id: string;
  frames: SceneFrame[];
  shown: number;
  /** Where a click turns the frames. A number goes to that frame, and `list` offers them all. */
  buttons: { box: Box; action: 'previous' | 'next' | 'list' | number }[];
}

/** The icon of another file. Until it is found, `items` stand in for it. */
export interface IconSlot extends Box {
  kind: 'icon';
  /** An index into `Scene.files`. */
  file: number;
  items: SceneItem[];
}

export type SceneItem = Shape | Layer | SceneObject | FrameSet | IconSlot;

export interface Scene {
  title: string;
  /** In whole pixels. */
  bounds: Box;
  background: Colour;
  /** Set if its colours are conventions on white paper, which a dark theme may adapt, and not an author's design. */
  isSchematic?: boolean;
  items: SceneItem[];
  files: FileReference[];
}

/** A picture of a file as a whole, such as a VI's diagram. */
export interface DrawingInfo {
  /** What `resfile draw --view` takes, so it never changes. */
  readonly id: string;
  /** One word, for the switch of views. */
  readonly title: string;
  /** A sentence on why it cannot be drawn. */
  readonly absence?: string;
  /** Set if it is a part of the overview, and no view of its own. */
  readonly isSmall?: boolean;
}
