/** One HTML file that fetches nothing, and runs no script and applies no style but those that it is given. */
import { createHash } from 'node:crypto';
import { element, escapeMarkup } from '../../previews/scene/markup';

export interface Page {
  /** Plain text. */
  readonly title: string;
  /** Markup, in which all text from a file is escaped already. */
  readonly body: string;
  /** Both are constants of ours, and hold nothing from a file. */
  readonly style: string;
  readonly script: string;
}

const BASE_STYLE = `
:root { color-scheme: light dark; font: 14px system-ui, sans-serif; }
body { margin: 16px; }
h1 { margin: 0 0 4px; font-size: 1.3em; overflow-wrap: anywhere; }
p { margin: 0 0 12px; }
`;

export function pageHtml({ title, body, style: ownStyle, script }: Page): string {
  const style = BASE_STYLE + ownStyle;
  const policy = [
    "default-src 'none'",
    'img-src data:',
    `style-src ${hashSource(style)}`,
    `script-src ${hashSource(script)}`,
    "base-uri 'none'",
    "form-action 'none'",
  ];
  const head = [
    element('meta', { charset: 'utf-8' }),
    element('meta', { 'http-equiv': 'Content-Security-Policy', content: policy.join('; ') }),
    element('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    element('title', {}, escapeMarkup(title)),
    element('style', {}, style),
  ];
  const main = element('main', {}, element('h1', {}, escapeMarkup(title)) + body);
  const content =
    element('head', {}, head.join('')) + element('body', {}, main + element('script', {}, script));
  return `<!DOCTYPE html>\n${element('html', { lang: 'en' }, content)}\n`;
}

function hashSource(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}
