import { imageKind, imageSetKind } from './kinds/image';
import { meshKind } from './kinds/mesh';
import { audioKind, framesKind } from './kinds/playback';
import type { PreviewKind } from './kinds/preview-kind';
import { dialogKind, tableKind } from './kinds/table';
import { textKind } from './kinds/text';
import { menuKind, treeKind } from './kinds/tree';
import type { Preview } from './preview';

/** A new kind of preview does not compile until it is here, with its text, search, export and thumbnail. */
const KINDS: { readonly [Kind in Preview['kind']]: PreviewKind<Extract<Preview, { kind: Kind }>> } = {
  image: imageKind,
  imageSet: imageSetKind,
  text: textKind,
  table: tableKind,
  tree: treeKind,
  menu: menuKind,
  dialog: dialogKind,
  audio: audioKind,
  frames: framesKind,
  mesh: meshKind,
  bytes: { lines: () => [], words: () => undefined, files: () => [], picture: () => undefined },
};

export function kindOf(preview: Preview): PreviewKind<Preview> {
  return KINDS[preview.kind];
}

export function previewLines(preview: Preview): string[] {
  return kindOf(preview).lines(preview);
}
