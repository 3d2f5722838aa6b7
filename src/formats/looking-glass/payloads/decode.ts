import { damaged } from '../../../binary/format-error';
import type { Decoded } from '../../../previews/decoded';
import { counted } from '../../../text/numbers';
import type { LookingGlassResource } from '../container/layout';
import { blocksOf } from '../container/packing';
import { TYPE } from '../types';
import { decodeArchive } from './archive';
import { decodeBitmap } from './bitmap';
import { decodeBitmapSet } from './bitmap-set';
import { type Block, blockAt, type Context, extentsOf } from './block';
import { decodeClip } from './clip';
import { decodeFont } from './font';
import { decodeModel } from './model';
import { decodeMovie } from './movie/movie';
import { decodePalette, isPalette } from './palette';
import { decodeSound } from './sound';
import { decodeString, decodeStringTable } from './text';

type BlockDecoder = (block: Block, context: Context) => Decoded | undefined;

export const BLOCK_DECODERS: Readonly<Record<number, BlockDecoder>> = {
  [TYPE.text]: decodeString,
  [TYPE.bitmap]: decodeBitmap,
  [TYPE.font]: decodeFont,
  [TYPE.videoClip]: decodeClip,
  [TYPE.sound]: decodeSound,
  [TYPE.model]: decodeModel,
  [TYPE.movie]: decodeMovie,
  [TYPE.archive]: decodeArchive,
};

export function decode(
  resource: LookingGlassResource,
  context: Context,
  block?: number,
): Decoded | undefined {
  const extents = block === undefined ? extentsOf(resource) : blocksOf(resource);
  if (block === undefined && extents && extents.length !== 1) return decodeCompound(resource, context);
  const extent = extents?.[block ?? 0];
  if (!extent) throw damaged(`it has no block ${block}`);
  if (extent.length === 0) return { label: 'Empty', preview: { kind: 'bytes' } };
  const decoder = isPalette(resource.type, extent.length) ? decodePalette : BLOCK_DECODERS[resource.type];
  return decoder?.(blockAt(resource, block ?? 0), context);
}

function decodeCompound(resource: LookingGlassResource, context: Context): Decoded {
  const extents = extentsOf(resource);
  const emptyCount = extents.filter(({ length }) => length === 0).length;
  if (emptyCount === extents.length) {
    return {
      label: emptyCount ? counted(emptyCount, 'empty block') : 'No blocks',
      preview: { kind: 'bytes' },
    };
  }
  const decoder = { [TYPE.text]: decodeStringTable, [TYPE.bitmap]: decodeBitmapSet }[resource.type];
  if (!decoder) return { label: counted(extents.length, 'block'), preview: { kind: 'bytes' } };
  const decoded = decoder(resource, context);
  const empty =
    emptyCount > 0 ? [{ label: 'Empty blocks', value: `${emptyCount} of ${extents.length}` }] : [];
  return { ...decoded, facts: [...(decoded.facts ?? []), ...empty] };
}
