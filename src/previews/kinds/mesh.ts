import { counted } from '../../text/numbers';
import type { MeshPreview } from '../preview';
import { type PreviewKind, textFile } from './preview-kind';

export const meshKind: PreviewKind<MeshPreview> = {
  lines: ({ points, faces }) => [
    `Mesh of ${counted(points.length, 'point')} and ${counted(faces.length, 'face')}`,
  ],
  words: () => [],
  files: (mesh) => [textFile(meshText(mesh), 'obj')],
  picture: () => undefined,
};

/** Wavefront OBJ, with the axes as they are stored. */
function meshText({ points, faces }: MeshPreview): string {
  const lines = points.map((point) => `v ${point.map((coordinate) => coordinate.toFixed(6)).join(' ')}`);
  let material: string | undefined;
  for (const face of faces) {
    if (face.material && face.material !== material)
      lines.push(`usemtl ${face.material.replace(/\W+/g, '_')}`);
    material = face.material;
    lines.push(`${face.points.length === 2 ? 'l' : 'f'} ${face.points.map((index) => index + 1).join(' ')}`);
  }
  return `${lines.join('\n')}\n`;
}
