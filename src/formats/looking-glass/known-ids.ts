/** What System Shock keeps under which id. Other games use the same numbers for other things. */
import { levelSlotOf, PLAYER_ID, TITLE_ID } from './archive-ids';
import type { LookingGlassResource } from './container/layout';
import { TYPE } from './types';

/** A `#` in the label stands for the id's place in the range. The first range that fits wins. */
type KnownRange = readonly [label: string, first: number, last?: number];

export const GAME_PALETTE_ID = 0x02bc;
export const FIRST_MESSAGE_ID = 0x0989;

const MESSAGES: readonly KnownRange[] = [
  ['Mail #', FIRST_MESSAGE_ID, 0x09b7],
  ['Log #', 0x09b8, 0x0a3f],
  ['Data fragment #', 0x0a98, 0x0aa7],
];

const KNOWN_RANGES: Readonly<Record<number, readonly KnownRange[]>> = {
  [TYPE.general]: [
    ['Cutscene palette #', 0x0003, 0x0014],
    ['Game palette', GAME_PALETTE_ID],
    ['Spare game palette', 0x02bd, 0x02be],
    ['Splash palette', 0x071c],
  ],
  [TYPE.text]: [
    ['Object names, long', 0x0024],
    ['Paper #', 0x003c, 0x0046],
    ['Trap messages', 0x0867],
    ['Words on walls', 0x0868],
    ['Texture names', 0x086a],
    ['Texture use messages', 0x086b],
    ['Object names, short', 0x086d],
    ['General messages', 0x0871],
    ['Cutscene subtitles', 0x0872, 0x0874],
    ['Screen texts', 0x0877],
    ['Access cards', 0x0879],
    ['Credits', 0x087c],
    ['String table', 0x0867, 0x0883],
    ...MESSAGES,
  ],
  [TYPE.bitmap]: [
    ['Death scene frames #', 0x001e, 0x0020],
    ['Message pictures', 0x0028],
    ['Side panel art', 0x0025, 0x0037],
    ['Wall textures, 16 px', 0x004c],
    ['Wall textures, 32 px', 0x004d],
    ['Wall icons', 0x004e],
    ['Graffiti', 0x004f],
    ['Screen picture #', 0x0141, 0x01a6],
    ['Intro frames #', 0x01a9, 0x01bb],
    ['Ending frames #', 0x01d1, 0x01d3],
    ['Model texture #', 0x01db, 0x020d],
    ['HUD art', 0x0259],
    ['HUD art', 0x0266, 0x026a],
    ['Menu screen #', 0x026c, 0x026f],
    ['Held weapon #', 0x029e, 0x02ad],
    ['Wall texture #, 64 px', 0x02c3, 0x03d3],
    ['Wall texture #, 128 px', 0x03e8, 0x04f8],
    ['Help overlay #', 0x0543, 0x0545],
    ['Object sprites', 0x0546],
    ['Side icons', 0x0550],
    ['Animated sprite', 0x0578, 0x0719],
    ['Splash screens', 0x073a],
    ['Animated sprite', 0x0758, 0x0865],
    ['Custom material #', 0x0884, 0x0892],
    ['Animated sprite', 0x0960, 0x0988],
    ['Video mail frames #', 0x0a40, 0x0a4b],
  ],
  [TYPE.font]: [
    ['Game font', 0x025a, 0x0265],
    ['Game font', 0x0730, 0x0735],
  ],
  [TYPE.videoClip]: [
    ['Death scene #', 0x0021, 0x0023],
    ['Intro scene #', 0x01bc, 0x01ce],
    ['Ending scene #', 0x01d4, 0x01d6],
    ['Video mail #', 0x0a4c, 0x0a57],
  ],
  [TYPE.sound]: [['Sound effect #', 0x00c9, 0x013b]],
  [TYPE.model]: [['Object model #', 0x08fc, 0x094b]],
  [TYPE.movie]: [
    ['Spoken mail #', 0x0ab5, 0x0ae3],
    ['Spoken log #', 0x0ae4, 0x0b6b],
    ['Intro movie', 0x0bd6],
    ['Death movie', 0x0bd7],
    ['Ending movie', 0x0bd8],
    ['Spoken trap message #', 0x0c1c, 0x0d1b],
  ],
  [TYPE.archive]: [
    ['Game schedule', 0x024e, 0x024f],
    ['Integrity marker', 0x0f9f],
    ['Archive title', TITLE_ID],
    ['Player state', PLAYER_ID],
  ],
};

export function knownAs({ type, id }: LookingGlassResource): string | undefined {
  const place = type === TYPE.archive ? levelSlotOf(id) : undefined;
  return place ? `Level ${place.level}: ${place.name}` : labelIn(KNOWN_RANGES[type] ?? [], id);
}

/** Whether a text with this id is mail, a log or a data fragment. */
export function isMessageId(id: number): boolean {
  return labelIn(MESSAGES, id) !== undefined;
}

function labelIn(ranges: readonly KnownRange[], id: number): string | undefined {
  const range = ranges.find(([, first, last = first]) => id >= first && id <= last);
  return range?.[0].replace('#', String(id - range[1]));
}
