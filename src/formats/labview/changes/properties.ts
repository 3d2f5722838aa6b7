/** What a VI says of itself: its library, description, title, help and icon. */
import { equalBytes } from '../../../binary/bytes';
import { unlessFaulty } from '../../../binary/format-error';
import type { ReviewedChange } from '../../../previews/review';
import type { CodePage } from '../../../text/code-pages';
import { readPath, targetText } from '../payloads/path';
import { LabviewPayloadReader, qualifiedName } from '../payloads/payload-reader';
import { parseLongString, parseShortString, parseStringList } from '../payloads/strings';
import { textChanges } from './texts';
import { differIn, mapPair, payloadsOf, type Versions } from './versions';
import { behaviour, NOT_DECODED } from './wording';

type Parse = (payload: Uint8Array, codePage: CodePage) => string;

const longText: Parse = (payload, codePage) => parseLongString(payload, codePage).text;
const path: Parse = (payload, codePage) =>
  targetText(readPath(new LabviewPayloadReader(payload, codePage, 'the path')));

const TEXTS: Readonly<Record<string, readonly [place: string, parse: Parse]>> = {
  LIBN: ['Owning library', (payload, codePage) => qualifiedName(parseStringList(payload, codePage, 'u32'))],
  STRG: ['Description', longText],
  TITL: ['Window title', (payload, codePage) => parseShortString(payload, codePage).text],
  HLPP: ['Help file', path],
  HLPT: ['Help topic', longText],
  HLPW: ['Help address', longText],
  RTMP: ['Run-time menu', path],
};

const ICON_TYPES = ['icl8', 'ICON', 'icl4'];

export const PROPERTY_TYPES = [...Object.keys(TEXTS), ...ICON_TYPES];

export function propertyChanges(versions: Versions): ReviewedChange[] {
  const texts = Object.entries(TEXTS).flatMap(([type, [place, parse]]) => {
    const payloads = payloadsOf(versions, type);
    const [old, now] = payloads;
    if (old && now ? equalBytes(old, now) : old === now) return [];
    const [before, after] = mapPair(payloads, (payload, side) =>
      payload ? unlessFaulty(() => parse(payload, versions[side].contents.codePage)) : '',
    );
    const changes =
      before === undefined || after === undefined ? [] : textChanges(place, '', [before, after]);
    const isEmptyOrAbsent = before === '' && after === '' && !old !== !now;
    return changes.length > 0 || isEmptyOrAbsent ? changes : behaviour(place, `changed ${NOT_DECODED}`);
  });
  return [...texts, ...iconChanges(versions)];
}

/** LabVIEW drops the icon of 16 colours, which it no longer shows. */
function iconChanges(versions: Versions): ReviewedChange[] {
  const differing = ICON_TYPES.find(
    (type) => differIn(versions, type) && (type !== 'icl4' || payloadsOf(versions, type).every(Boolean)),
  );
  if (!differing) return [];
  const text = differing === 'icl8' ? 'changed' : 'changed in its version for fewer colours';
  return [behaviour('Icon', text, [{ drawing: 'connector', before: 'icon', after: 'icon' }])];
}
