import { parseHours } from '@tikrq/time-model';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { meantHours, normalizeHours } from '../src/hours/normalize.js';

const SPELLINGS = [
  ['24h', '24/7'],
  ['Open 24 hours', '24/7'],
  ['24 hours a day, 7 days a week', '24/7'],
  ['24x7', '24/7'],
  ['6:30 am to 12:30 am', '06:30-00:30'],
  ['Fr-Sa=17:00-00:30', 'Fr-Sa 17:00-00:30'],
  ['Mon–Fri 9am–5pm', 'Mo-Fr 09:00-17:00'],
  ['Monday through Friday: 9 a.m. until 5:30 p.m.', 'Mo-Fr 09:00-17:30'],
  ['Mon - Fri - 9am - 5pm', 'Mo-Fr 09:00-17:00'],
  ['M-F 9a-5p', 'Mo-Fr 09:00-17:00'],
  ['Tues. & Thurs. 9.30-17.00', 'Tu,Th 09:30-17:00'],
  ['Mo-Fr 0900-1730', 'Mo-Fr 09:00-17:30'],
  ['Mo-Fr 930-1730', 'Mo-Fr 09:30-17:30'],
  ['09:00:00-17:00:00', '09:00-17:00'],
  ['Mo-Sa 09:00 – 20:00', 'Mo-Sa 09:00-20:00'],
  ['１０：００～２２：００', '10:00-22:00'],
  ['daily 10-22', 'Mo-Su 10:00-22:00'],
  ['noon - midnight', '12:00-24:00'],
  ['12am-12pm', '00:00-12:00'],
  ['2-5pm', '14:00-17:00'],
  ['9-5pm', '09:00-17:00'],
  ['9-9pm', '09:00-21:00'],
  ['10-2am', '22:00-02:00'],
  ['9am-5', '09:00-17:00'],
  ['9:00-5:00', '09:00-17:00'],
  ['Mon-Fri 9-5, Sat 9-1, Sun 1-4', 'Mo-Fr 09:00-17:00; Sa 09:00-13:00; Su 13:00-16:00'],
  ['Mo-Fr 9:00-12:00, 2:00-6:00', 'Mo-Fr 09:00-12:00,14:00-18:00'],
  ['weekdays 8-12 and 14-18 weekends closed', 'Mo-Fr 08:00-12:00,14:00-18:00; Sa-Su off'],
  ['Mo-Fr 08:00-18:00 Sa 09:00-13:00', 'Mo-Fr 08:00-18:00; Sa 09:00-13:00'],
  ['9am-5pm Mon-Fri, 10am-2pm Sat', 'Mo-Fr 09:00-17:00; Sa 10:00-14:00'],
  ['10am-9pm daily, Sunday 11am-6pm', 'Mo-Su 10:00-21:00; Su 11:00-18:00'],
  ['Monday\t9 AM–5 PM\r\nTuesday\tClosed', 'Mo 09:00-17:00; Tu off'],
  ['Monday\n9-17\nTuesday\n10-18', 'Mo 09:00-17:00; Tu 10:00-18:00'],
  ['closed on Sundays; 9-17', '09:00-17:00; Su off'],
  ['9-17 (closed public holidays)', '09:00-17:00; PH off'],
  ['daily 9-17 except Sunday', 'Mo-Su 09:00-17:00; Su off'],
  ['daily except Sunday 9-17', 'Mo-Su 09:00-17:00; Su off'],
  ['daily 9-17, except Sunday 10-14', 'Mo-Su 09:00-17:00; Su 10:00-14:00'],
  ['Mon-Sat 9-17, Wed 9-13', 'Mo-Sa 09:00-17:00; We 09:00-13:00'],
  ['Mon-Fri 9-12, Thu 14-18', 'Mo-Fr 09:00-12:00, Th 14:00-18:00'],
  ['Fri 6pm-2am; Sat 8pm-3am; Sun closed', 'Fr 18:00-02:00, Sa 20:00-03:00'],
  ['July-August Mon-Fri 10am-4pm', 'Jul-Aug Mo-Fr 10:00-16:00'],
  ['daily 9-17, closed December 24th-26th', 'Mo-Su 09:00-17:00; Dec 24-26 off'],
  ['24/7; PH,Dec 25 off', '24/7; PH off; Dec 25 off'],
  ['Mo.-Do. 9-18 Uhr, So geschlossen', 'Mo-Th 09:00-18:00; Su off'],
  ['du lundi au samedi de 9h30 à 20h', 'Mo-Sa 09:30-20:00'],
  ['de lunes a sábado de 10 a 22', 'Mo-Sa 10:00-22:00'],
  ['Mo-Su 011:00-21:00', 'Mo-Su 11:00-21:00'],
  ['Mo-Fr 009:00-018:00', 'Mo-Fr 09:00-18:00'],
  ['June-December 24/7', 'Jun-Dec 00:00-24:00'],
  ['9h-2h', '09:00-02:00'],
  ['周一至周五 10:00-22:00', 'Mo-Fr 10:00-22:00'],
  ['Mon-Fri 9-17 or by appointment', 'Mo-Fr 09:00-17:00'],
  ['Mo-Fr 09:00-17:00; by appointment', 'Mo-Fr 09:00-17:00'],
  ['Mon-Fri 9-17, other times by appointment only', 'Mo-Fr 09:00-17:00'],
  ['Mo-Fr 9-17 Uhr und nach Vereinbarung, Sa 10-12', 'Mo-Fr 09:00-17:00; Sa 10:00-12:00'],
  ['Mon-Fri 9-17 (by appointment)', 'Mo-Fr 09:00-17:00 "by appointment"'],
  ['daily 9-17, Su “by appointment”', 'Mo-Su 09:00-17:00; Su "by appointment"'],
  ['Mon-Fri 9-17, by appointment on Saturday', 'Mo-Fr 09:00-17:00; Sa "by appointment"'],
  ['Mon-Fri 9-17; Thu 17-19 by appointment', 'Mo-Fr 09:00-17:00, Th 17:00-19:00 "by appointment"'],
  ['Mon-Fri 9-17, Sat by appointment 10-12', 'Mo-Fr 09:00-17:00; Sa 10:00-12:00 "by appointment"'],
  ['lundi-vendredi 9h-17h, samedi sur rendez-vous', 'Mo-Fr 09:00-17:00; Sa "by appointment"'],
  ['lunes a viernes 9-17, sábado con cita previa', 'Mo-Fr 09:00-17:00; Sa "by appointment"'],
  ['lunedì-venerdì 9-17, sabato su appuntamento', 'Mo-Fr 09:00-17:00; Sa "by appointment"'],
  ['maandag t/m vrijdag 9-17, zaterdag op afspraak', 'Mo-Fr 09:00-17:00; Sa "by appointment"'],
  ['周一至周五 9:00-17:00，周六需预约', 'Mo-Fr 09:00-17:00; Sa "by appointment"'],
];

it.each([
  ['00:00-23:59', '00:00-24:00'],
  ['00:01-23:59', '00:00-24:00'],
  ['Mon 8am-11:59pm', 'Mo 08:00-24:00'],
  ['23:59-06:00', '23:59-06:00'],
])('%s from a map or a shop list means %s', (typed, hours) => expect(meantHours(typed)).toBe(hours));

describe('normalizeHours', () => {
  it.each(SPELLINGS)('reads %j', (typed, hours) => expect(normalizeHours(typed)).toBe(hours));

  it.each(['24/7', 'PH off', 'Su , PH 10:00-21:00', 'Su-Sa 09:00-17:00', 'Mo-Fr 08:00-03:00; Su[1] off'])(
    'leaves %j as it is',
    (hours) => expect(normalizeHours(hours)).toBe(hours),
  );

  it.each([
    '',
    'unsigned',
    'by appointment',
    'Mon-Fri 9-12, 14-18 by appointment',
    'Mon-Fri 9-17 without appointment',
    'sunrise-sunset',
    'Mon-Fri 9am-late',
    'Mon-Fri',
    '10-2',
    '5-10',
    '25-26',
    '14am-6pm',
    'Sa-Di 10-18',
    'Mon-Wed-Fri 9-17',
    'S 9-17',
    '1-5 May',
    'Sat Dec 24 9am-1pm',
    '9-17 Mon-Fri, Sat 10-14',
    'Mon-Fri 9-17 closed Sunday, Sat 10-14',
    'Mon-Fri 9-12; 14-18',
    'Mon-Fri 9-17, closed 12-13',
    'Mon-Fri 9-17 except 12-13',
    '9-17 '.repeat(1000),
  ])('does not guess at case %#', (typed) => expect(normalizeHours(typed)).toBeUndefined());

  it('gives readable hours or nothing for damaged text, and then changes no more', () => {
    const samples = fc.constantFrom(...SPELLINGS.map(([typed]) => typed));
    const patch = fc.oneof(samples, fc.string({ unit: 'binary', maxLength: 3 }), fc.string({ maxLength: 3 }));
    fc.assert(
      fc.property(samples, fc.nat(40), fc.nat(4), patch, (text, at, cut, insert) => {
        const hours = normalizeHours(text.slice(0, at) + insert + text.slice(at + cut));
        return hours === undefined || (parseHours(hours) !== undefined && normalizeHours(hours) === hours);
      }),
      { numRuns: 2000 },
    );
  });
});
