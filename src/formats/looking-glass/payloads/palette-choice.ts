/** Most pictures do not say which palette they are drawn with. */
import { unlessFaulty } from '../../../binary/format-error';
import { type Palette, paletteOf } from '../../../media/pixels';
import type { Decoded } from '../../../previews/decoded';
import type { Fact } from '../../../previews/preview';
import { hex } from '../../../text/numbers';
import type { Companion, CompanionPayload, Contents } from '../../contract/format';
import { memoize } from '../../shared/memo';
import { FLAG, type LookingGlassResource } from '../container/layout';
import { unpack } from '../container/packing';
import { GAME_PALETTE_ID } from '../known-ids';
import { type Context, resourceWithId } from './block';
import { COLOUR_COUNT, isPalette, PALETTE_SIZE, readPalette } from './palette';

export interface PaletteChoice {
  readonly palette: Palette;
  /** For the user. */
  readonly source: string;
  /** Whether the payload brings all of it. */
  readonly isPrivate?: boolean;
}

/** The colours that a payload brings, which may be only some. */
export interface PrivateColours {
  readonly first: number;
  readonly triples: Uint8Array;
}

const GREY_RAMP: PaletteChoice = {
  palette: paletteOf(Array.from({ length: COLOUR_COUNT }, (_, level) => level * 0x010101)),
  source: 'Grey ramp, as no palette was found',
};

export const paletteCompanion: Companion<LookingGlassResource> = {
  noun: 'palette',
  fileName: 'gamepal.res',
  candidates: ({ resources }) =>
    resources
      .filter(isLendable)
      .sort((left, right) => Number(right.id === GAME_PALETTE_ID) - Number(left.id === GAME_PALETTE_ID)),
};

export function choosePalette(context: Context, own?: PrivateColours): PaletteChoice {
  if (own?.triples.length === PALETTE_SIZE) {
    return { palette: readPalette(own.triples), source: 'Private', isPrivate: true };
  }
  const companion = [context.chosenCompanion, gamePaletteOf(context.contents), context.nearbyCompanion].find(
    (candidate) => candidate?.payload.length === PALETTE_SIZE,
  );
  const shared = companion
    ? { palette: readPalette(companion.payload), source: companion.source }
    : GREY_RAMP;
  if (!own) return shared;
  const palette = shared.palette.slice();
  palette.set(readPalette(own.triples), 4 * own.first);
  return { palette, source: `Partly private; the rest: ${shared.source}` };
}

export function isGreyRamp(choice: PaletteChoice): boolean {
  return choice === GREY_RAMP;
}

/** What a result says about its facts and about the palettes that went into it. */
export function paletteReport(
  choices: readonly PaletteChoice[],
  facts: readonly Fact[],
): Pick<Decoded, 'facts' | 'usesCompanion'> {
  const sources = [...new Set(choices.map(({ source }) => source))];
  return {
    facts: [...(sources.length > 0 ? [{ label: 'Palette', value: sources.join('; ') }] : []), ...facts],
    usesCompanion: choices.some(({ isPrivate }) => !isPrivate),
  };
}

function isLendable({ type, size, flags }: LookingGlassResource): boolean {
  return isPalette(type, size) && !(flags & FLAG.compound);
}

/** Unpacking a palette for each picture would push the pictures' own resource out of the cache. */
const unpackPalette = memoize((resource: LookingGlassResource) => unlessFaulty(() => unpack(resource)));

function gamePaletteOf(contents: Contents<LookingGlassResource>): CompanionPayload | undefined {
  const resource = resourceWithId(contents, GAME_PALETTE_ID);
  if (!resource || !isLendable(resource)) return undefined;
  const payload = unpackPalette(resource);
  return payload && { source: `${hex(GAME_PALETTE_ID, 4)} of this file`, payload };
}
