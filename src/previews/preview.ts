/** What a decoder makes of a payload. Format-neutral plain data: each kind has one view, one text form and one export. */
import type { Picture, Point, Sound } from '../media/media-types';

export interface ImagePreview {
  kind: 'image';
  picture: Picture;
}

export interface ImageSetPreview {
  kind: 'imageSet';
  pictures: Picture[];
}

export interface TextPreview {
  kind: 'text';
  text: string;
  /** Whether columns matter, as in source or a map. Prose is wrapped instead. */
  isCode?: boolean;
  /** Set if the text can be edited; it means something only to the format. The text is then shown exactly. */
  editKey?: string;
}

export type Cell = string | RichCell;

export interface RichCell {
  text: string;
  /** Drawn small, before the text. */
  picture?: Picture;
  link?: Link;
  /** Why this cell should stand out from the others of its column. */
  warning?: string;
  /** As in `TextPreview`. */
  editKey?: string;
  /** Set if its column needs no more room for typing than its texts take, as with numbers. */
  isCompact?: boolean;
  /** How many levels it is indented. */
  depth?: number;
}

export type Link =
  /** A resource of this file, to select. */
  | { to: 'resource'; key: number }
  /** The file that a resource holds, to open. */
  | { to: 'nestedFile'; key: number }
  /** One of the files that the editor has found to use this one. */
  | { to: 'caller'; index: number }
  /** One of the files that this one depends on, wherever the editor has found it. */
  | { to: 'dependency'; index: number }
  /** A file, by its path from this file's folder. The host drops the link if nothing is there. */
  | { to: 'file'; path: string[] };

export interface TablePreview {
  kind: 'table';
  columns: string[];
  rows: Cell[][];
  /** The last column holds file paths, whose lines break at separators. */
  endsInPath?: boolean;
}

export interface TreeNode {
  label: string;
  value?: string;
  /** Secondary, such as a type. */
  note?: string;
  /** As in `TextPreview`, for `value`. */
  editKey?: string;
  children?: TreeNode[];
}

export interface TreePreview {
  kind: 'tree';
  nodes: TreeNode[];
}

/** Text as it is drawn, with the index of the character that is underlined as its access key. */
export interface Caption {
  text: string;
  accessKey?: number;
}

export interface MenuItem extends Caption {
  shortcut?: string;
  /** The command id, and whatever else is not drawn. */
  note?: string;
  isSeparator?: boolean;
  isChecked?: boolean;
  isDisabled?: boolean;
  children?: MenuItem[];
}

export interface MenuPreview {
  kind: 'menu';
  items: MenuItem[];
  /** For editing: the command and the stored text of each item but the separators, a popup before its items. */
  list?: TablePreview;
}

export type ControlRole =
  | 'button'
  | 'checkBox'
  | 'radioButton'
  | 'groupBox'
  | 'label'
  | 'textField'
  | 'listBox'
  | 'comboBox'
  | 'scrollBar'
  | 'slider'
  | 'progressBar'
  | 'spinner'
  | 'tabs'
  | 'picture'
  | 'frame'
  /** Drawn as a box with `className` in it. */
  | 'custom';

/** In pixels, from the top left of the dialog's client area. */
export interface DialogControl extends Caption, Point {
  role: ControlRole;
  width: number;
  height: number;
  className?: string;
  align?: 'left' | 'center' | 'right';
  /** The colour of a `frame`: of its line, or of all of it if it `isFilled`. Without one it is etched. */
  shade?: 'black' | 'grey' | 'white';
  isFilled?: boolean;
  /** Set where it differs from what is usual for the role. */
  hasBorder?: boolean;
  scrollBars?: ('vertical' | 'horizontal')[];
  isDefault?: boolean;
  isDisabled?: boolean;
  isHidden?: boolean;
  picture?: Picture;
}

export interface DialogPreview {
  kind: 'dialog';
  /** Absent if the dialog has no title bar. */
  title?: string;
  /** The client area, in pixels. */
  width: number;
  height: number;
  font: { family: string; pixelSize: number };
  menu?: MenuItem[];
  controls: DialogControl[];
  /** One row per control, in the same order, in the format's own terms and units. */
  list: TablePreview;
  /** For editing. A dialog without a title bar has one too. */
  storedTitle?: RichCell;
}

export interface AudioPreview {
  kind: 'audio';
  sound: Sound;
  subtitles?: Subtitle[];
}

/** Shown until the next one of its track. An empty text clears the track. */
export interface Subtitle {
  seconds: number;
  track: string;
  text: string;
}

/** The frames themselves are many and large, so they are fetched one by one. */
export interface FramesPreview {
  kind: 'frames';
  width: number;
  height: number;
  /** When each frame appears, ascending. */
  frameSeconds: number[];
  seconds: number;
  sound?: Sound;
  subtitles?: Subtitle[];
}

export interface MeshFace {
  /** Indexes into the points. Two of them make a line. */
  points: number[];
  /** 0xRRGGBB. */
  colour: number;
  /** The name of a texture or colour, for an exported file. */
  material?: string;
}

/** x points right, y down, z away from the viewer. */
export interface MeshPreview {
  kind: 'mesh';
  points: [number, number, number][];
  faces: MeshFace[];
}

/** Nothing but the hex view. */
export interface BytesPreview {
  kind: 'bytes';
}

export type Preview =
  | ImagePreview
  | ImageSetPreview
  | TextPreview
  | TablePreview
  | TreePreview
  | MenuPreview
  | DialogPreview
  | AudioPreview
  | FramesPreview
  | MeshPreview
  | BytesPreview;

export interface Fact {
  label: string;
  value: string;
  /** Set if the text form of a file leaves it out, since a resource's heading or size line says it. */
  isInHeading?: boolean;
  /** In an overview, an unusual fact stands out and a routine one is folded away. */
  prominence?: 'unusual' | 'routine';
}

export interface OverviewSection {
  title: string;
  /** The editor adds a section of `callers` or `users` after that of the dependencies. The page fills it on demand. */
  role?: 'dependencies' | 'callers' | 'users';
  /** What the section leaves out, or why it is empty. */
  note?: string;
  content?: TablePreview | TreePreview;
}

/** What a file is as a whole, for formats in which the resources add up to one thing. */
export interface Overview {
  title: string;
  subtitle: string;
  picture?: Picture;
  description?: string;
  facts: Fact[];
  sections: OverviewSection[];
}

/** Where a text is in a resource that is searched by itself. */
export interface InnerPlace {
  /** The index of its row, in a preview that is a table or a tree with every branch open. */
  readonly row?: number;
  /** In data without a preview. */
  readonly bytes?: { readonly offset: number; readonly length: number };
}
