/** An accented letter can be one character, or a letter and its marks. macOS gives the second in file names. */

/** A character and its marks, or the letters of a Korean syllable. */
const CLUSTER = /[\u1100-\u1112\uAC00-\uD7A3][\u1161-\u11C2]+|.\p{M}*/gsu;
const MAY_COMPOSE = /[\p{M}\u1161-\u11C2]/u;
/** No alphabet has more, and trying each of many marks would be slow. */
const MOST_MARKS = 4;

export function clustersOf(text: string): string[] {
  return text.match(CLUSTER) ?? [];
}

/**
 * Joins letters and their accents. What `previous` spelled apart stays so, since it was not typed.
 * NFC would do more: it swaps the ohm sign and some ideographs for their twins, and reorders Hebrew points.
 */
export function composed(text: string, previous = ''): string {
  if (!MAY_COMPOSE.test(text)) return text;
  const kept = new Set(clustersOf(previous));
  return text.replace(CLUSTER, (cluster) => {
    const joined = cluster.normalize('NFC');
    return joined.length < cluster.length && !kept.has(cluster) ? joined : cluster;
  });
}

/** The ways to write one cluster, its own first. Code page 1258 has “ệ” only as “ê” and a dot. */
export function spellingsOf(cluster: string): string[] {
  const apart = cluster.normalize('NFD');
  const [letter = '', ...marks] = apart;
  const partlyJoined = marks
    .slice(0, MOST_MARKS)
    .map((mark, index) => (letter + mark).normalize('NFC') + marks.toSpliced(index, 1).join(''))
    .filter((spelling) => spelling.normalize('NFD') === apart);
  return [cluster, cluster.normalize('NFC'), ...partlyJoined, apart];
}

/** For matching, never for storing: the same for every spelling of a text. */
export function comparable(text: string): string {
  return text.normalize('NFC');
}

/** Finds `find` in either spelling, and leaves the rest of `text` spelled as it is. Nothing if it is not there. */
export function replacedInAnySpelling(text: string, find: string, replacement: string): string | undefined {
  const letters = lettersOf(text);
  const wanted = lettersOf(find).map(comparable);
  let result = '';
  let isFound = false;
  for (let at = 0; at < letters.length;) {
    const isMatch =
      wanted.length > 0 && wanted.every((letter, index) => letter === comparable(letters[at + index] ?? ''));
    result += isMatch ? replacement : letters[at]!;
    at += isMatch ? wanted.length : 1;
    isFound ||= isMatch;
  }
  return isFound ? result : undefined;
}

/** Marks that never join, such as Thai vowels, count as letters of their own. */
function lettersOf(text: string): string[] {
  return clustersOf(text).flatMap((cluster) =>
    cluster.normalize('NFC') === cluster.normalize('NFD') ? Array.from(cluster) : cluster,
  );
}
