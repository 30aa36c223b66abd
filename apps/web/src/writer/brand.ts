import { readFile } from '@tikrq/files';
import { decodeText, TikrqError } from '@tikrq/indoor-graph';
import { colord, extend, type Colord } from 'colord';
import a11y from 'colord/plugins/a11y';
import names from 'colord/plugins/names';
import { unreadable } from './unreadable.js';

extend([a11y, names]);

const LOGO_BYTES = 2 ** 20;
/** WCAG's least contrast for text, and a little for rounding. */
const READABLE = 4.6;
/** Below this contrast with white, a darker shade is no longer the same colour, and buttons are near black instead. */
const PALE = 2.5;
const SIGNATURES = [
  [/^\x89PNG\r\n/, 'png', 'image/png'],
  [/^\xff\xd8\xff/, 'jpg', 'image/jpeg'],
  [/^RIFF.{4}WEBP/s, 'webp', 'image/webp'],
] as const;

export interface Logo {
  file: string;
  type: string;
  bytes: Buffer;
}

export interface Brand {
  logo?: Logo;
  /** The header, its text, and a shade that white text can be read on. */
  colours?: { brand: string; onBrand: string; accent: string };
}

function isSvg(bytes: Buffer): boolean {
  try {
    // Without its namespace, a browser does not draw it.
    const text = decodeText(bytes).trimStart();
    return (
      /^<(\?xml|!--|!DOCTYPE svg|svg)/.test(text) &&
      /<svg\s/.test(text) &&
      text.includes('http://www.w3.org/2000/svg')
    );
  } catch {
    return false;
  }
}

/** Its type is told by its first bytes, since a server tells it by the name. */
function readLogo(file: string): Logo {
  const bytes = readFile(file, LOGO_BYTES);
  const start = bytes.toString('latin1', 0, 12);
  const [, extension, type] = SIGNATURES.find(([signature]) => signature.test(start)) ?? [];
  if (type) return { file: `logo.${extension}`, type, bytes };
  if (isSvg(bytes)) return { file: 'logo.svg', type: 'image/svg+xml', bytes };
  const fix = 'Save the logo as SVG, PNG, JPEG or WebP.';
  throw new TikrqError('invalid-argument', 'This is no picture that a browser shows.', fix, { file });
}

function readColour(text: string): Colord {
  // A shell takes # for the start of a comment, so people leave it off.
  const colour = colord(text.trim().replace(/^(?=([\da-f]{3}){1,2}$)/i, '#'));
  if (colour.isValid() && colour.alpha() === 1) return colour;
  throw unreadable('--colour', text, 'Give an opaque colour, such as "#00695c" or teal.');
}

function coloursFrom(brand: Colord): Brand['colours'] {
  let accent = brand.contrast('#fff') < PALE ? colord('#222') : brand;
  while (accent.contrast('#fff') < READABLE) accent = accent.darken(0.02);
  const onBrand = brand.contrast('#fff') >= brand.contrast('#000') ? '#fff' : '#000';
  return { brand: brand.toHex(), onBrand, accent: accent.toHex() };
}

export function readBrand(logo: string | undefined, colour: string | undefined): Brand {
  return {
    logo: logo === undefined ? undefined : readLogo(logo),
    colours: colour === undefined ? undefined : coloursFrom(readColour(colour)),
  };
}

export function dataUrl({ type, bytes }: Logo): string {
  return `data:${type};base64,${bytes.toString('base64')}`;
}
