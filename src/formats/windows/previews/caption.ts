import type { Caption } from '../../../previews/preview';

/** `&` marks the next character as the access key, and `&&` is an ampersand. The last mark wins. */
export function captionOf(marked: string): Caption {
  let accessKey: number | undefined;
  let removed = 0;
  const text = marked.replace(/&(.?)/gs, (_, next: string, offset: number) => {
    if (next !== '&' && next !== '') accessKey = offset - removed;
    removed++;
    return next;
  });
  return accessKey === undefined ? { text } : { text, accessKey };
}
