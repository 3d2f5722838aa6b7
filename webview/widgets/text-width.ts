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

/** Evenly spread, and with the last, which tends to have the longest number. */
export function sampleOf<Item>(items: readonly Item[]): Item[] {
  const stride = Math.ceil(items.length / SAMPLED_ROWS);
  return items.filter((_, index) => (items.length - 1 - index) % stride === 0);
}
