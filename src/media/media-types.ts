/** Pictures, sounds and files as plain data. */

export interface Point {
  x: number;
  y: number;
}

export interface Box extends Point {
  width: number;
  height: number;
}

export interface Picture {
  width: number;
  height: number;
  /** `rgba` is four bytes per pixel, top row first, not premultiplied. The others are whole files. */
  encoding: 'rgba' | 'image/png' | 'image/jpeg' | 'image/gif' | 'image/svg+xml';
  bytes: Uint8Array;
  caption?: string;
  hotspot?: Point;
}

export interface Sound {
  /** A whole WAV file. */
  wav: Uint8Array;
  seconds: number;
}

/** A file that other programs open. */
export interface ExportedFile {
  /** Without the dot. */
  readonly extension: string;
  readonly bytes: Uint8Array;
}
