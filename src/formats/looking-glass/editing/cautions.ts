import { hex } from '../../../text/numbers';
import type { Change } from '../../contract/editing';
import type { LookingGlassResource } from '../container/layout';
import { knownAs } from '../known-ids';

const FIRST_HANGING_ID = 0x8000;

/** The game has its ids compiled in. */
export function caution({ before, after }: Change<LookingGlassResource>): string | undefined {
  const was = before && knownAs(before);
  const is = after && knownAs(after);
  const clauses = [
    before && was && `System Shock looks for “${was}” only under id ${idText(before.id)}`,
    after && is && `${was ? 'it' : 'System Shock'} will take id ${idText(after.id)} for “${is}”`,
    after &&
      after.id >= FIRST_HANGING_ID &&
      `Shockolate, a port of the game, hangs on closing a file with an id from ${idText(FIRST_HANGING_ID)} up`,
  ].filter(Boolean);
  return clauses.length > 0 ? `${clauses.join(', and ')}.` : undefined;
}

function idText(id: number): string {
  return `${id} (${hex(id, 4)})`;
}
