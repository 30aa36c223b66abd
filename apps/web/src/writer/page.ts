import { createHash } from 'node:crypto';
import { SETTINGS_ID, SITE_FILES, type SiteSettings } from '@tikrq/web/site';
import { dataUrl, type Brand } from './brand.js';
import type { SiteFile } from './folder.js';
import { escaped } from './markup.js';

const MANIFEST = 'manifest.json';
const ICON = 'icon.svg';
const LICENCES = 'licenses.md';
const THEME = /(?<=name="theme-color" content=")[^"]+/;

/** The page as it was built, before it has a venue or a brand. */
export interface BuiltPage {
  /** By their paths in its address. */
  files: ReadonlyMap<string, Buffer | string>;
  /** Its content security policy. */
  policy: string;
}

/** A square, as a home screen wants: the logo with a margin for round masks, or else the page's own sign. */
function icon(own: string, { logo, colours }: Brand): string {
  if (logo) {
    const picture = `<image x="5" y="5" width="22" height="22" href="${dataUrl(logo)}"/>`;
    return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" fill="${colours?.brand ?? '#fff'}"/>${picture}</svg>`;
  }
  const ground = /#[\da-f]{6}/.exec(own)?.[0];
  return own.replace(/#[\da-f]{6}/g, (old) =>
    colours ? (old === ground ? colours.onBrand : colours.brand) : old,
  );
}

function manifest(name: string, theme: string): string {
  const icons = [{ src: ICON, sizes: 'any', type: 'image/svg+xml' }];
  const look = { display: 'standalone', theme_color: theme, background_color: '#ffffff' };
  return JSON.stringify({ name, start_url: './', scope: './', ...look, icons });
}

function html(playground: string, policy: string, settings: SiteSettings, { logo, colours }: Brand): string {
  const head = [
    `<meta http-equiv="Content-Security-Policy" content="${policy}" />`,
    `<title>${escaped(settings.name)}</title>`,
    `<link rel="manifest" href="${MANIFEST}" />`,
    // iOS takes no SVG for a home screen.
    logo?.type === 'image/png' && `<link rel="apple-touch-icon" href="${logo.file}" />`,
    colours &&
      `<style>body { --brand: ${colours.brand}; --on-brand: ${colours.onBrand}; --accent: ${colours.accent} }</style>`,
    `<script type="application/json" id="${SETTINGS_ID}">${JSON.stringify(settings).replaceAll('<', '\\u003c')}</script>`,
  ];
  return playground
    .replace(THEME, (old) => colours?.brand ?? old)
    .replace(/<title>.*<\/title>/, () => head.filter(Boolean).join('\n    '));
}

/** The page's files, in the order to write them: each after those that it names. */
export function pageFiles(
  { files: web, policy }: BuiltPage,
  settings: SiteSettings,
  brand: Brand,
): SiteFile[] {
  const text = (name: string): string => String(web.get(name));
  const assets = [...web].filter(([name]) => name.startsWith('assets/'));
  const page = html(text('index.html'), policy, settings, brand);
  const own: SiteFile[] = [
    ...(brand.logo ? [[brand.logo.file, brand.logo.bytes] as const] : []),
    [ICON, icon(text(ICON), brand)],
    [MANIFEST, manifest(settings.name, THEME.exec(page)?.[0] ?? '')],
    ['index.html', page],
  ];
  // An asset's name holds its hash, and with no revision the worker takes it from the browser's cache.
  const kept = [
    ...assets.map(([url]) => ({ url, revision: null })),
    ...own.map(([url, content]) => ({
      url,
      revision: createHash('sha256').update(content).digest('hex').slice(0, 16),
    })),
  ];
  const worker = `self.FILES=${JSON.stringify(kept)};\n${text(SITE_FILES.serviceWorker)}`;
  return [[LICENCES, text(LICENCES)], ...assets, ...own, [SITE_FILES.serviceWorker, worker]];
}
