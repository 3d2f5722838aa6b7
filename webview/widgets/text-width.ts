const MEASURED_CHARACTERS = 160;

/** Measures text in the page's font, without putting it in the page. */
export function textMeasurer(): (text: string, weight?: number) => number {
  const ruler = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
  const { fontSize, fontFamily } = getComputedStyle(document.body);
  return (text, weight = 400) => {
    ruler.font = `${weight} ${fontSize} ${fontFamily}`;
    return Math.ceil(ruler.measureText(text.slice(0, MEASURED_CHARACTERS)).width);
  };
}

const SAMPLED_ROWS = 300;

/**
 * The few texts that may be the widest: those with the most characters, and a sample of the rest, whose letters may
 * be wider. Measuring is slow and counting is not.
 */
export function widestCandidates(texts: readonly string[]): string[] {
  const byLength = new Map<number, Set<string>>();
  for (const text of texts) {
    const length = Math.min(text.length, MEASURED_CHARACTERS);
    const alike = byLength.get(length) ?? new Set();
    if (alike.size < SAMPLED_ROWS) byLength.set(length, alike.add(text));
  }
  const longest = [...byLength]
    .sort(([first], [second]) => second - first)
    .flatMap(([, alike]) => [...alike]);
  return [...new Set([...longest.slice(0, SAMPLED_ROWS), ...sampleOf(texts)])];
}

/** Evenly spread, and with the last, which tends to have the longest number. */
export function sampleOf<Item>(items: readonly Item[]): Item[] {
  const stride = Math.ceil(items.length / SAMPLED_ROWS);
  return items.filter((_, index) => (items.length - 1 - index) % stride === 0);
}
