/** Metres. The highest step that a wheelchair rolls over, the narrowest gap that it passes, and the shortest lift. */
export const HIGHEST_STEP = 0.03;
export const NARROWEST_GAP = 0.7;
export const SHORTEST_LIFT = 1;
/** Rise over run. Building codes allow 6% to 8.3% on a ramp, and 10% on a short one. */
export const STEEPEST_SLOPE = 0.1;

const FOOT = 0.3048;
const INCH = 0.0254;
const NUMBER = String.raw`\d*[.,]?\d+`;
const METRIC = new RegExp(`^(${NUMBER}) ?(m|cm|mm|(?:centi|milli)?met(?:re|er)s?)?$`);
const IMPERIAL = new RegExp(
  String.raw`^(?:(${NUMBER}) ?(?:'|ft\.?|feet|foot)[ -]*)?(?:(${NUMBER})(?:[ -](\d+)/(\d+))? ?("|in\.?|inch(?:es)?)?)?$`,
);
/** No door is 20 m wide, so a bare width from each of these numbers up is in the unit beside it. */
const BARE_WIDTHS = [
  { least: 400, metres: 0.001 },
  { least: 50, metres: 0.01 },
  { least: 20, metres: INCH },
];

function numberIn(text = '0'): number {
  return Number(text.replace(',', '.'));
}

/** The values in a list, each without a word such as "about". */
function valuesIn(text: string | undefined): string[] {
  if (!text) return [];
  return text
    .slice(0, 100)
    .toLowerCase()
    .replace(/[′’‘`´]/g, "'")
    .replace(/[″”“]|''/g, '"')
    .replace(/\s+/g, ' ')
    .split(';')
    .map((value) => value.trim().replace(/^(?:[<>~≈]=?|ca\.?|approx\.?) ?/, ''))
    .filter(Boolean);
}

function metresIn(value: string): number {
  const [, amount, unit = 'm'] = METRIC.exec(value) ?? [];
  if (amount) return numberIn(amount) / (/^c/.test(unit) ? 100 : /^m[mi]/.test(unit) ? 1000 : 1);
  const [match, feet, inches, above, below = '1'] = IMPERIAL.exec(value) ?? [];
  return match ? numberIn(feet) * FOOT + (numberIn(inches) + numberIn(above) / numberIn(below)) * INCH : NaN;
}

/** The lengths in `0.12`, `12 cm`, `2'6"`, `30 in`, a list `0.6;0.9` or a range `60-90 cm`, in metres. NaN for others. */
export function lengthsIn(text: string | undefined): number[] {
  return valuesIn(text).flatMap((value) => {
    const [, from, to, unit] = new RegExp(`^(${NUMBER}) ?[-–] ?(${NUMBER})([^\\d]*)$`).exec(value) ?? [];
    return from ? [from, to].map((amount) => metresIn(amount + unit)) : metresIn(value);
  });
}

/** The same for a door or a lift, where a bare `26`, `55` or `550` can only be inches, centimetres or millimetres. */
export function clearancesIn(text: string | undefined): number[] {
  const isBare = !/[a-z'"]/i.test(text ?? '');
  return lengthsIn(text).map(
    (width) => width * ((isBare && BARE_WIDTHS.find(({ least }) => width >= least)?.metres) || 1),
  );
}

/** The slopes in `8%`, `-8`, `5°` or `1:12`, as rise over run with no sign. `up` and `down` give none; others, NaN. */
export function slopesIn(text: string | undefined): number[] {
  return valuesIn(text).flatMap((value) => {
    if (/^(up|down|up[/_]down|yes|no|flat|none|level)$/.test(value)) return [];
    if (/^((up|down|very)[_ ])?steep([_ ](up|down))?$/.test(value)) return Infinity;
    const bare = value.replace(/^(up|down) ?|^[+−-] ?/, '');
    const [, rise, run] = new RegExp(`^(${NUMBER}) ?(?::|/|in) ?(${NUMBER})$`).exec(bare) ?? [];
    if (rise) return numberIn(rise) / numberIn(run);
    const [, amount, unit] =
      new RegExp(`^(?:${NUMBER} ?[%°]? ?- ?)?(${NUMBER}) ?(%|percent|‰|[°º]|deg(?:rees?)?)?$`).exec(bare) ??
      [];
    if (!amount) return NaN;
    if (/^[°ºd]/.test(unit ?? '')) return Math.abs(Math.tan((numberIn(amount) * Math.PI) / 180));
    return numberIn(amount) / (unit === '‰' ? 1000 : 100);
  });
}
