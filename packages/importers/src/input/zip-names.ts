/** The upper half of code page 437, the default of the zip format, which `TextDecoder` lacks. */
const CP437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

/** Code pages in which Windows writes names, each with its words for a floor. */
const CODE_PAGES: [encoding: string, floor: RegExp][] = [
  ['gbk', /[层楼]/],
  ['big5', /[層樓]/],
  ['shift_jis', /階/],
  ['euc-kr', /층/],
  ['ibm866', /этаж/i],
];

function decode(name: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(name);
  } catch {
    return undefined;
  }
}

/**
 * The names of a zip's files, which may be those of floors. Valid UTF-8 is taken as such, since macOS does not set the
 * flag that says so. Other names are read in the code page that makes a word for a floor of them, if one does.
 */
export function decodeNames(rawNames: readonly Uint8Array[]): { names: string[]; assumedEncoding?: string } {
  // macOS also stores each accent apart from its letter.
  const unicode = rawNames.map((name) => decode(name, 'utf-8')?.normalize('NFC'));
  const legacy = rawNames.filter((_, i) => unicode[i] === undefined);
  const [encoding] =
    CODE_PAGES.find(([page, floor]) => {
      const names = legacy.map((name) => decode(name, page));
      return !names.includes(undefined) && floor.test(names.join());
    }) ?? [];
  const inCp437 = (name: Uint8Array): string =>
    Array.from(name, (byte) => (byte < 128 ? String.fromCharCode(byte) : CP437[byte - 128])).join('');
  // A short name in a code page can be valid UTF-8 by chance, so a code page that is found holds for all names.
  const names = rawNames.map(
    (name, i) => (encoding && decode(name, encoding)) ?? unicode[i] ?? inCp437(name),
  );
  return { names, assumedEncoding: legacy.length ? (encoding ?? 'code page 437') : undefined };
}
