import { fold } from '../../text.js';

/** Words that say a thing cannot be used now, in the languages that plans come in. */
const OUT_OF_USE =
  'out of (service|order|use)|not in (service|use|operation)|no longer in use|not (operational|working)|(non ?|in)operati(onal|ve)|closed|broken|disused|decommissioned|(under|in) (construction|repair|maintenance|renovation)|do not use|au(ss|ß)er betrieb|gesperrt|geschlossen|defekt|hors service|en panne|fermee?|fuera de servicio|cerrad[oa]|fuori servizio|buiten (dienst|gebruik)';
const OUT_OF_USE_CJK = '停用|停运|故障|维修中|关闭|暂停|使用禁止|休止';
/** Words that say any way or door is not for visitors. */
const NOT_FOR_VISITORS =
  'staff|employees?|crew|private|authori[sz]ed|restricted|no (public|entry|access)|back of house|boh|service (door|corridor|entrance|passage)|(emergency|fire) (exit|escape)|nur personal|personal(aufzug|lift|treppe|eingang)|notausgang|personnel|de secours|de (servicio|emergencia)';
/** Words that say so only of a lift or stairs: a delivery hall or an emergency entrance may well be public. */
const FOR_GOODS_OR_FIRE =
  "goods|freight|cargo|deliver(y|ies)|loading|(?<!(customer|guest|passenger|self|in|full|en) )service(?! (desk|cent))|emergency(?! (department|room|ward))|fire ?(m[ae]n'?s?|fighters?|fighting|lift|elevator|stairs?|staircase)|(lasten|waren|feuerwehr)(aufzug|lift)|(not|flucht)treppe(nhaus)?|monte ?charges?|montacargas|montacarichi";
/** A name that admits visitors as well, such as "Passenger and goods lift". */
const ALSO_VISITORS = /\b(?<!no )(public|passengers?|customers?|visitors?|guests?)\b|客货/;

const IS_OUT_OF_USE = new RegExp(`\\b(${OUT_OF_USE})\\b|${OUT_OF_USE_CJK}`);
const IS_PRIVATE = {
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

/** Why the name of a lift, stairs or a door closes it to the public, as "Staff Lift" does. Undefined if it does not. */
export function closureInName(name: string, of: keyof typeof IS_PRIVATE = 'transport'): string | undefined {
  const text = spaced(name);
  // What follows "to" or "by" is where it leads or stands, as in "Lift to Staff Car Park".
  const own = text.replace(/ (to|from|by|near|at|zum?|zur|vers) [^(),:]*/, '');
  // "Closed at night" and "closed on Sundays" are hours.
  const outOfUse = /closed (at|on|after|from|\d)/.test(text) ? undefined : IS_OUT_OF_USE.exec(text)?.[0];
  return outOfUse ?? (ALSO_VISITORS.test(own) ? undefined : IS_PRIVATE[of].exec(own)?.[0]);
}

/** Whether a status such as "in service" or "under repair" lets visitors pass. Undefined if it is not understood. */
export function isInUse(status: string): boolean | undefined {
  const text = spaced(status);
  if (STATUS_OPEN.test(text)) return true;
  return STATUS_SHUT.test(text) || closureInName(text, 'way') ? false : undefined;
}
