export const WEEKDAYS = ['Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa', 'Su'];

/** Monday to Sunday in each language, without accents. Any start of a name that fits one day only stands for it. */
export const DAY_NAMES = [
  'mondays tuesdays wednesdays/weds thursdays fridays saturdays sundays',
  'montags dienstags mittwochs donnerstags freitags samstags sonntags',
  'lundis mardis mercredis jeudis vendredis samedis dimanches',
  'lunes martes miercoles jueves viernes sabados domingos',
  'lunedi martedi mercoledi giovedi venerdi sabato domenica',
  'maandag dinsdag woensdag donderdag vrijdag zaterdag zondag',
  '周一 周二 周三 周四 周五 周六 周日/周天',
].map((week) => week.split(' ').map((names) => names.split('/')));

export const MONTHS = 'january february march april may june july august september october november december';

/** What joins the ends of a range of days or times. */
export const UNTIL = String.raw`\s*(?:-|(?:to|till?|until|through|thru|bis|au?|alle|tot|t/m)(?![a-z]))\s*`;

/** What leads "by appointment" where it is about all other times. */
export const OTHERWISE =
  'or|otherwise|also|(?:at )?(?:all )?other times|evenings|oder|sonst|sowie|ansonsten|ou|sinon|o|oppure|of|anders|或者?|其他时间';

/** Phrases, and what they are in OpenStreetMap syntax. Filler is nothing. */
export const PHRASES: [phrase: string, means: string][] = [
  [
    String.raw`24 ?[/x-] ?(?:7|24)|24 ?h ?/ ?24|24 ?(?:hours?|hrs?|h|stunden|horas|heures|小时)(?: a day)?(?!\s*-|\d)|` +
      'all day|always|a?round the clock|全天',
    '00:00-24:00',
  ],
  [
    String.raw`daily|every ?day|all week|(?:7|seven) days(?: a week)?|7 ?j? ?/ ?7|taglich|tgl|tous les jours|` +
      'todos los dias|tutti i giorni|dagelijks|每天|每日',
    'Mo-Su',
  ],
  ['weekdays?|工作日', 'Mo-Fr'],
  ['week-?ends?|周末', 'Sa-Su'],
  [
    '(?:public |bank )?holidays?|ph|feiertag[es]?|(?:jours? )?feries?|festivos?|festivi|feestdagen|节假日',
    'PH',
  ],
  ['closed|off|geschlossen|ruhetag|ferme|cerrado|chiuso|gesloten|休息', 'off'],
  ['except|ausser|außer|sauf|excepto', 'except'],
  ['and|und|et|y|en', ','],
  ['open|opening hours|hours|from|on|geoffnet|von|ouvert|du|de|le|abierto|dalle|van', ''],
];
