import { quote } from '@tikrq/indoor-graph';
import { fold } from '../../text.js';
import { slopesIn, STEEPEST_SLOPE } from './measures.js';
import type { Restriction } from './restriction.js';
import type { Warn } from './times.js';

/** Words that say a thing cannot be used now, in the languages that plans come in. */
const OUT_OF_USE =
  'out of (service|order|use)|not in (service|use|operation)|no longer in use|not (operational|working)|(non ?|in)operati(onal|ve)|closed|broken|disused|decommissioned|(under|in) (construction|repair|maintenance|renovation)|do not use|(coming|opening) soon|not yet open|au(ss|ß)er betrieb|gesperrt|geschlossen|defekt|hors service|en panne|fermee?|fuera de servicio|cerrad[oa]|fuori servizio|buiten (dienst|gebruik)';
const OUT_OF_USE_CJK = '停用|停运|故障|维修中|关闭|暂停|使用禁止|休止';
/** Words that say any way or door is not for visitors. */
const NOT_FOR_VISITORS =
  'staff|employees?|crew|private|authori[sz]ed|restricted|no (public|entry|access)|back of house|boh|service (door|corridor|entrance|passage)|(emergency|fire) (exit|escape)|nur personal|personal(aufzug|lift|treppe|eingang)|notausgang|personnel|de secours|de (servicio|emergencia)';
/** Words that say so only of a lift or stairs: a delivery hall or an emergency entrance may well be public. */
const FOR_GOODS_OR_FIRE =
  "goods|freight|cargo|deliver(y|ies)|loading|(?<!(customer|guest|passenger|self|in|full|en) )service(?! (desk|cent))|emergency(?! (department|room|ward))|fire ?(m[ae]n'?s?|fighters?|fighting|lift|elevator|stairs?|staircase)|(lasten|waren|feuerwehr)(aufzug|lift)|(not|flucht)treppe(nhaus)?|monte ?charges?|montacargas|montacarichi|(key|keycard|badge|permit) (required|needed|only|holders?)|nur mit schlussel";
/** A name that admits visitors as well, such as "Passenger and goods lift". */
const ALSO_VISITORS = /\b(?<!no )(public|passengers?|customers?|visitors?|guests?)\b|客货/;

/** A sentence with one of these says what to do in some event, as "If out of order, call 555" does. */
const CONDITIONAL =
  /\b(if|when|should|in (the )?(case|event)|during|falls|wenn|bei|im brandfall|en cas|si|en caso)\b/;
const DENIED =
  /\b(not (a|an|for|the)|no|kein|pas un) (goods|freight|cargo|service|staff|fire|lasten|monte)\w*( charges?)?/g;
const FOR_STAFF_ONLY =
  '(staff|employees?|crew|personnel|goods|deliveries|emergency) (use )?only|nur (fur )?(personal|mitarbeiter)';
const FACILITY =
  'toilet(s|ten|tes)?|wc|rest ?rooms?|washrooms?|bathrooms?|showers?|canteen|cafeteria|restaurant|kantine';
const NOT_STEP_FREE =
  /\b((not|non) (wheelchair |step ?free|accessible|suitable for wheelchairs?|for wheelchairs?)|no wheelchairs?|steep (ramp|slope)|nicht (barrierefrei|rollstuhl))|\(steep\)/;

const IS_OUT_OF_USE = new RegExp(`\\b(${OUT_OF_USE})\\b|${OUT_OF_USE_CJK}`);
const IS_PRIVATE = {
  remark: new RegExp(`\\b(${FOR_STAFF_ONLY})\\b`),
  place: new RegExp(
    `\\b(${FOR_STAFF_ONLY}|(staff|employees?|crew|personal|mitarbeiter)'? ?(${FACILITY}))\\b|\\((staff|private)\\)|员工(卫生间|洗手间|餐厅|食堂)`,
  ),
  way: new RegExp(`\\b(${NOT_FOR_VISITORS})\\b|员工|従業員`),
  transport: new RegExp(
    `\\b(${NOT_FOR_VISITORS}|${FOR_GOODS_OR_FIRE})\\b|员工|従業員|货梯|货运|消防|業務用|非常`,
  ),
};
const STATUS_SHUT =
  /^(no|n|false|off|down|inactive|disabled|unavailable|not available|offline|shut|locked|blocked|maintenance|repairs?|construction|renovation|planned|proposed|future|coming soon|removed|demolished|abandoned|deleted|retired|faulty?|oos|ooo)$/;
const STATUS_OPEN =
  /^(yes|y|true|on|ok|up|open(ed)?|active|enabled|available|online|normal|working|running|live|current|existing|built|occupied|leased|let|trading|public|published|approved|operati(onal|ng|ve)|in (service|use|operation|betrieb)|offen|geoffnet|en service|ouverte?|en servicio|abiert[oa]|正常|运行|开放|营业中?)$/;

/** In lower case, without accents, and with words set apart by single spaces. */
function spaced(text: string): string {
  return fold(text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'))
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[\s_-]+/g, ' ');
}

/**
 * Why a name or a remark closes its feature to the public, as "Staff Lift" does. Undefined if it does not. A shop may
 * be called "Closed" or "Private Banking", so a place is closed only by a note after its name, or as a staff facility.
 */
export function closureInName(name: string, of: keyof typeof IS_PRIVATE = 'transport'): string | undefined {
  const text = spaced(name.replace(/ [-–] /g, ', '))
    .split(/[.!;] /)
    .filter((sentence) => !CONDITIONAL.test(sentence))
    .join('. ')
    .replace(DENIED, '');
  // What follows "to" or "by" is where it leads or stands, as in "Lift to Staff Car Park".
  const own = text.replace(/ (to|from|by|near|at|zum?|zur|vers) [^(),:]*/, '');
  const note = of === 'place' ? (/.([(,:].*| (out of|au(ss|ß)er|hors) .*)/.exec(text)?.[1] ?? '') : text;
  // "Closed at night" and "closed Sundays" are hours.
  const isHours = /closed (at|on|after|from|\d|\w+days?\b|weekends|overnight)/.test(text);
  const outOfUse = isHours ? undefined : IS_OUT_OF_USE.exec(note)?.[0];
  return outOfUse ?? (ALSO_VISITORS.test(own) ? undefined : IS_PRIVATE[of].exec(own)?.[0]);
}

/** Whether a name or a remark keeps wheelchairs out, as "Lift (not wheelchair accessible)" and "Ramp 1:6" do. */
function hasStepsInName(name: string): boolean {
  const slope = /ramp/i.test(name) ? /\b1 ?(:|in) ?\d+|\d+(\.\d+)? ?[%°]/.exec(name)?.[0] : undefined;
  return NOT_STEP_FREE.test(spaced(name)) || slopesIn(slope).some((one) => one > STEEPEST_SLOPE);
}

/** What a feature's names say against passing it. Each such guess is warned of, with `override` as the way to undo it. */
export function restrictionInNames(
  names: string[],
  of: keyof typeof IS_PRIVATE,
  warn: Warn,
  override = '',
): Restriction {
  for (const name of names) {
    const closed = closureInName(name, of);
    if (!closed) continue;
    warn(
      `It is described as ${quote(name)}, so it counts as closed to the public.${override && ` If it is not, ${override}.`}`,
    );
    return { closed };
  }
  const stepped = names.find(hasStepsInName);
  if (stepped === undefined) return {};
  warn(`It is described as ${quote(stepped)}, so it does not count as step-free.`);
  return { stepFree: false };
}

/** Whether a status such as "in service" or "under repair" lets visitors pass. Undefined if it is not understood. */
export function isInUse(status: string): boolean | undefined {
  const text = spaced(status);
  if (STATUS_OPEN.test(text)) return true;
  return STATUS_SHUT.test(text) || closureInName(text, 'way') ? false : undefined;
}
