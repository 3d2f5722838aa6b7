import { grouped } from '../../../text/numbers';
import type { Change, Editing } from '../../contract/editing';
import type { Container } from '../../contract/format';
import { type LookingGlassLayout, type LookingGlassResource, MOST_ENTRIES } from '../container/layout';
import { repack } from '../container/packing';
import { hasOverflowingMovie } from '../container/reader';
import { TYPE } from '../types';
import { withBlock } from './blocks';
import { caution } from './cautions';
import { convertBitmap } from './import-bitmap';
import { convertSound } from './import-sound';
import { blockFor, convert, importFile, parseType, suggestType } from './importing';
import { structureOf } from './known-structures';
import { follow, references } from './references';
import { withText } from './text';

export const lookingGlassEditing: Editing<LookingGlassResource, LookingGlassLayout> = {
  references,
  follow,
  caution,
  refuseResult,
  withPayload: (resource, payload, _contents, block) =>
    block === undefined ? repack(resource, payload) : withBlock(resource, block, payload),
  withText,
  suggestType,
  parseType,
  structureOf,
  convert(file, destination, contents) {
    const { type, companions } = destination;
    if (type === TYPE.bitmap) return convertBitmap(file.bytes, destination, { ...companions, contents });
    return type === TYPE.sound ? convertSound(file.bytes, destination) : convert(file, destination, contents);
  },
  blockFor,
  importFile,
};

function refuseResult(
  { resources, layout }: Container<LookingGlassResource, LookingGlassLayout>,
  changes: readonly Change<LookingGlassResource>[],
): string | undefined {
  if (resources.length + layout.deleted.length > MOST_ENTRIES)
    return `The directory holds at most ${grouped(MOST_ENTRIES)} entries, deleted ones included.`;
  if (hasOverflowingMovie(layout) && changes.some(({ before, after }) => before?.stored !== after?.stored))
    return 'The movie in this file is longer than its 16 MB size field can say, so only ids can be changed safely.';
  return undefined;
}
