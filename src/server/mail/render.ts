import { html } from 'hono/html';
import type { Composed } from './compose.ts';

export interface Rendered {
  readonly subject: string;
  readonly text: string;
  readonly html: string;
}

/** No line break that a user typed can start a header, or pass for a paragraph of ours. */
export function oneLine(text: string): string {
  return text.replaceAll(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ').trim();
}

export async function render(letter: Composed, origin: string): Promise<Rendered> {
  const { code, footnote, language } = letter;
  const paragraphs = letter.paragraphs.map(oneLine);
  const link = letter.link && { label: letter.link.label, url: origin + letter.link.path };
  const text = [...paragraphs, code, link && `${link.label}\n${link.url}`, footnote];
  const page = await html`<!doctype html>
    <html lang="${language}">
      <body style="max-width: 34em; margin: 2em auto; font: 16px/1.5 system-ui, sans-serif">
        ${paragraphs.map((paragraph) => html`<p>${paragraph}</p>`)}
        ${code && html`<p style="font-size: 2em; letter-spacing: 0.15em">${code}</p>`}
        ${link && html`<p><a href="${link.url}" style="font-weight: 600">${link.label}</a></p>`}
        ${footnote && html`<p style="color: #555; font-size: 0.875em">${footnote}</p>`}
      </body>
    </html>`;
  return {
    subject: oneLine(letter.subject),
    text: `${text.filter(Boolean).join('\n\n')}\n`,
    html: String(page),
  };
}
