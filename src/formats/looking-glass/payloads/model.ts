/** One block of code (see model-code.ts). Two bytes between the block table and the block are an i16 scale shift. */
import { unsupported } from '../../../binary/format-error';
import type { Decoded } from '../../../previews/decoded';
import type { Fact } from '../../../previews/preview';
import { counted, hex } from '../../../text/numbers';
import { gapOf } from '../container/packing';
import { type Block, type Context, readerOf } from './block';
import { parseModel } from './model-code';
import { choosePalette, paletteReport } from './palette-choice';

const GREY = 0xa0a0a0;

export function decodeModel({ resource, bytes }: Block, context: Context): Decoded {
  const { points, faces, unknownOpcode } = parseModel(bytes);
  const facts: Fact[] = [];
  const gap = gapOf(resource);
  const scaleShift = gap.length === 2 ? readerOf(gap, 'the scale').i16() : 0;
  if (scaleShift) facts.push({ label: 'Scale shift', value: String(scaleShift) });
  if (unknownOpcode !== undefined) {
    const problem = `model opcode ${hex(unknownOpcode, 2)} is not known`;
    if (faces.length === 0) throw unsupported(problem);
    facts.push({ label: 'Incomplete', value: `Shown in part, as ${problem}` });
  }
  const choice = choosePalette(context);
  const colours = new DataView(choice.palette.buffer);
  return {
    label: `${counted(points.length, 'point')}, ${counted(faces.length, 'face')}`,
    preview: {
      kind: 'mesh',
      points,
      faces: faces.map(({ points, paint: { material, paletteIndex } }) => ({
        points,
        colour: paletteIndex === undefined ? GREY : colours.getUint32(4 * paletteIndex) >>> 8,
        material,
      })),
    },
    ...paletteReport([choice], facts),
  };
}
