/** Writes XML in which text from a file stays text. */

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\n': '&#10;',
};
/** XML has no way to write most control characters, or half of a surrogate pair. */
const UNSAFE = /[&<>"\p{Cc}\p{Cs}\p{Bidi_Control}\uFFFE\uFFFF]/gu;

export function escapeMarkup(text: string): string {
  return text.replace(UNSAFE, (character) => ENTITIES[character] ?? (/\s/.test(character) ? ' ' : '\uFFFD'));
}

/** `content` is markup already. Attributes without a value are left out. */
export function element(
  name: string,
  attributes: Record<string, string | number | undefined>,
  content?: string,
): string {
  let markup = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    if (value !== undefined)
      markup += ` ${key}="${typeof value === 'number' ? Math.round(value * 100) / 100 : escapeMarkup(value)}"`;
  }
  return content === undefined ? `${markup}/>` : `${markup}>${content}</${name}>`;
}
