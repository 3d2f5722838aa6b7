/** Changed pictures side by side. The page has no script, and loads nothing. */
import type { Picture } from '../../media/media-types';
import { pictureFile } from '../../media/picture-file';
import type { PictureChange } from '../../model/comparison/pictures';
import { describePicture } from '../../previews/kinds/image';
import { unitsToString } from '../../text/code-units';
import { escapeControls } from '../../text/escaping';
import { counted } from '../../text/numbers';

const MOST_ROWS = 500;
const LONGEST_PAGE = 32 * 1024 * 1024;
/** Small pictures are enlarged by a whole factor, up to this many pixels. */
const ENLARGED = { width: 384, height: 192, mostTimes: 8 };

const STYLE = `
  body { padding: 0 20px 20px; }
  table { width: 100%; max-width: 1400px; table-layout: fixed; border-collapse: collapse; }
  th, td { padding: 6px 20px 6px 0; text-align: left; vertical-align: top; overflow-wrap: anywhere; }
  thead th { position: sticky; top: 0; padding-top: 12px; background: var(--vscode-editor-background); }
  tbody th { padding-top: 12px; border-top: 1px solid var(--vscode-panel-border); font-weight: 600; }
  thead th, p { color: var(--vscode-descriptionForeground); font-weight: normal; }
  p { margin: 4px 0 8px; }
  img {
    display: block; max-width: 100%; image-rendering: pixelated; outline: 1px solid var(--vscode-panel-border);
    background: repeating-conic-gradient(#8885 0 25%, #8882 0 50%) 0 0 / 16px 16px;
  }`;

/** Nothing if there are no changes. */
export function picturePage(changes: Iterable<PictureChange>): string | undefined {
  let rows = '';
  let count = 0;
  let lastSubject: string | undefined;
  for (const { subject, before, after } of changes) {
    if (count === MOST_ROWS || rows.length > LONGEST_PAGE) {
      rows += `<tr><th colspan="2">More have changed than the ${counted(count, 'picture')} shown.</th></tr>`;
      break;
    }
    if (subject !== lastSubject) rows += `<tr><th colspan="2">${asText(subject)}</th></tr>`;
    const zoom = Math.min(zoomOf(before), zoomOf(after));
    rows += `<tr><td>${cell(before, 'Before', zoom)}</td><td>${cell(after, 'After', zoom)}</td></tr>`;
    lastSubject = subject;
    count++;
  }
  if (count === 0) return undefined;
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
    <title>Changed pictures</title>
    <style>${STYLE}</style>
  </head>
  <body>
    <table><thead><tr><th>Before</th><th>After</th></tr></thead><tbody>${rows}</tbody></table>
  </body>
</html>`;
}

function zoomOf(picture: Picture | undefined): number {
  const fitting = picture
    ? Math.min(ENLARGED.width / picture.width, ENLARGED.height / picture.height)
    : Infinity;
  return Math.max(1, Math.min(ENLARGED.mostTimes, Math.floor(fitting)));
}

function cell(picture: Picture | undefined, side: string, zoom: number): string {
  if (!picture) return '<p>None</p>';
  const caption = `<p>${asText(describePicture(picture))}${zoom > 1 ? ` · ${zoom * 100}%` : ''}</p>`;
  if (picture.width * picture.height === 0) return caption;
  const { bytes } = pictureFile(picture);
  if (bytes.length > LONGEST_PAGE) return `<p>Too large to show here.</p>${caption}`;
  const type = picture.encoding === 'rgba' ? 'image/png' : picture.encoding;
  const source = `data:${type};base64,${btoa(unitsToString(bytes))}`;
  return `<img alt="${side}" width="${picture.width * zoom}" src="${source}">${caption}`;
}

function asText(text: string): string {
  return escapeControls(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
