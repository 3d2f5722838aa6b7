/** What each stored field of a diagram affects. A field that is not listed has the effect of the one that holds it. */
import type { HeapRecord } from '../../heap/heap-record';
import { HIDDEN, SHOWS_FULL_NAMES } from '../../vi/flags';
import type { Pair } from '../versions';

/** `unknown` may be a change of behaviour. */
export type Effect = 'none' | 'layout' | 'style' | 'unknown';

const NAMES = {
  // The compiler's and the editor's state, numbers that shift with the table of types or pictures, and the flags.
  none: `clumpNum firstNodeIdx state primIndex origin pBounds dBounds dIdx shortCount dsw dsOffset tdOffset
    omidTDOffset histTDOffset ringTdOffset cboxTdOffset colorTDO callOffset paramTableOffset ePtrOff eSizeOff errOfst
    pMapOfst privDataDSO privDataTMI typeDesc dataTypeDesc connectorTM omidTypeDesc funcTD stateTD histTD paramIdx
    termListLength refListLength hGrowNodeListLength stamp screenRes oMId ImageInternalsResID objFlags`,
  // Some of these follow from the frame on show.
  layout: `bounds termBounds termHotPoint hotPoint contRect docBounds savedSize compressedWireTable wireTable howGrow
    termBMPs selString ImageResID fontid nRC oRC arrayIndices index SelectSelLabFlags CommentSelLabFlags
    EventSelLabFlags selLabFlags MinButSize instrStyle minPanelSize winFlags`,
  style: `label partsList textRec image fgColor bgColor structColor borderColor format growViewObj attachment
    lineNumbers`,
};

const EFFECTS = new Map(
  Object.entries(NAMES).flatMap(([effect, names]) =>
    names.split(/\s+/).map((name) => [name, effect as Effect] as const),
  ),
);

export function effectOf(name: string | undefined, outer: Effect): Effect {
  const own = EFFECTS.get(name ?? '') ?? outer;
  return own === 'style' && outer === 'layout' ? outer : own;
}

const GROWS_BY_ITSELF = 0x10000000;

/** The upper half of `objFlags` belongs to the class. The lower half is the editor's and the compiler's. */
export function effectsOfFlags([old, now]: Pair<HeapRecord>, outer: Effect): Effect[] {
  const differing = old.integer('objFlags') ^ now.integer('objFlags');
  const cosmetic = GROWS_BY_ITSELF | (old.field('dcoAgg') ? SHOWS_FULL_NAMES : 0);
  const effects: Effect[] = [];
  if (differing & (HIDDEN | cosmetic)) effects.push(outer === 'unknown' ? 'style' : 'layout');
  if (differing & ~0xffff & ~cosmetic) effects.push(outer === 'unknown' ? outer : 'layout');
  return effects;
}
