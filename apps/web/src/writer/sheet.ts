import { TikrqError } from '@tikrq/indoor-graph';
import { qrCode, TEXTS, writeDraft } from '@tikrq/web/site';
import { dataUrl, type Brand } from './brand.js';
import { escaped } from './markup.js';
import type { CodePlace } from './code-places.js';

/** Four cards fit a page of A4 or Letter. */
const STYLE = `
@page { margin: 8mm }
body { display: flex; flex-wrap: wrap; margin: 0; font: 11pt/1.25 system-ui, sans-serif; text-align: center; overflow-wrap: anywhere; print-color-adjust: exact }
main { display: contents }
section { display: flex; flex-direction: column; gap: 1.5mm; box-sizing: border-box; width: 95mm; height: 129mm; padding: 4mm; border: 0.2mm dashed #888; break-inside: avoid }
h1, h2, p { margin: 0 }
h1 { width: 100%; padding: 4mm; font-size: 14pt; text-align: left }
header { display: flex; align-items: center; justify-content: center; gap: 3mm; padding: 2mm; border-radius: 2mm; background: var(--brand); color: var(--on-brand); font-weight: 700 }
header.logo::before { content: ''; flex: none; width: 16mm; height: 8mm; background: var(--logo) center / contain no-repeat }
h2 { font-size: 17pt }
svg { flex: 1; min-height: 45mm; shape-rendering: crispedges }
p { display: grid; grid-template-columns: 1fr 1fr }
header + p { font-weight: 700 }
small { font-size: 7pt; color: #444 }
@media print { h1 { display: none } }`;

function inEachLanguage(text: 'youAreHere' | 'whatDoYouNeed'): string {
  return Object.entries(TEXTS)
    .map(([code, texts]) => `<span lang="${code}">${escaped(texts[text])}</span>`)
    .join('');
}

function card(header: string, baseUrl: string, { place, title, level, hint }: CodePlace): string {
  const code = qrCode(`${baseUrl}?${writeDraft({ source: place, keywords: [] })}`);
  if (!code)
    throw new TikrqError(
      'limit-exceeded',
      `The link of ${hint} is too long for a QR code.`,
      'Give the place a shorter id.',
    );
  return `<section>${header}
<p>${inEachLanguage('youAreHere')}</p>
<h2>${escaped(title ? `${title} · ${level}` : level)}</h2>
<svg role="img" aria-label="QR code" viewBox="0 0 ${code.size} ${code.size}"><path d="${code.path}"/></svg>
<p>${inEachLanguage('whatDoYouNeed')}</p>
<small>${escaped(baseUrl)}<br>Put up at ${escaped(hint)}</small>
</section>`;
}

/** A page of "you are here" codes to print and cut apart. It needs no other file. */
export function codeSheet(
  { name, baseUrl }: { name: string; baseUrl: string },
  { logo, colours }: Brand,
  places: readonly CodePlace[],
): string {
  const header = `<header${logo ? ' class="logo"' : ''}>${escaped(name)}</header>`;
  const look = `--brand: ${colours?.brand ?? '#101c33'}; --on-brand: ${colours?.onBrand ?? '#fff'}${logo ? `; --logo: url(${dataUrl(logo)})` : ''}`;
  const title = `${escaped(name)}: codes to print and put up`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="robots" content="noindex">
<title>${title}</title>
<style>${STYLE}
body { ${look} }</style>
<main>
<h1>${title}</h1>
${places.map((place) => card(header, baseUrl, place)).join('\n')}
</main>
</html>
`;
}
