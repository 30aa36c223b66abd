import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createClock, parseHours } from '../src/hours/index.js';

const venue = { holidays: ['2026-12-25', '2026-12-26'] };

/** Hours, times at which they are open, and times at which they are not. 2026-12-21 is a Monday. */
const CASES = [
  ['24/7', '12-21T00:00 12-25T23:59', ''],
  ['Mo-Fr 09:00-17:00', '12-21T09:00 12-25T16:59:59', '12-21T08:59:59 12-21T17:00 12-26T12:00'],
  ['mo - fr: 9:00 - 17:00;', '12-21T09:00', '12-26T12:00'],
  ['Sa-Tu,Th 10:00-12:00,14:00-18:00', '12-22T11:00 12-24T15:00 12-27T11:00', '12-22T13:00 12-23T11:00'],
  ['Su-Sa 09:00-17:00', '12-23T10:00 12-27T10:00', '12-23T18:00'],
  ['Fr 22:00-02:00', '12-25T23:00 12-26T01:59', '12-25T01:00 12-26T02:00'],
  ['Fr 22:00-26:00', '12-26T01:59', '12-26T02:00'],
  ['Mo 00:00-00:00', '12-21T00:00 12-21T23:59', '12-22T00:00'],
  ['Mo-Fr 09:00-17:00; We 14:00-18:00', '12-23T17:30', '12-23T10:00'],
  ['Mo-Fr 09:00-12:00, We 14:00-18:00', '12-23T10:00 12-23T17:30', '12-23T13:00'],
  ['Fr 20:00-02:00; Sa 10:00-14:00', '12-26T11:00', '12-26T01:00'],
  ['Fr 20:00-02:00, Sa 10:00-14:00', '12-26T01:00 12-26T11:00', '12-26T03:00'],
  ['24/7; Tu 03:00-05:00 off', '12-22T02:59 12-22T05:00', '12-22T03:00'],
  ['Mo 09:00-12:00 || Mo,Tu 15:00-16:00 "on call" || closed', '12-21T10:00 12-22T15:00', '12-22T10:00'],
  ['Mo 09:00-12:00 open "ring; twice"; Tu unknown', '12-21T10:00 12-22T03:00', '12-23T10:00'],
  ['09:00-17:00; PH off', '12-24T10:00', '12-25T10:00'],
  ['Su , PH 10:00-21:00', '12-25T10:00 12-27T10:00', '12-24T10:00'],
  ['PH Mo-Fr 10:00-12:00', '12-25T10:00', '12-24T10:00 12-26T10:00'],
  ['PH -1 day 10:00-12:00', '12-24T10:00', '12-26T10:00'],
  ['09:00-17:00; SH off', '12-25T10:00', '12-25T18:00'],
  ['Jan-May 09:00-17:00; Jun-Dec 24/7', '03-03T10:00 06-01T03:00 12-31T03:00', '03-03T03:00'],
  ['Dec 24 24/7', '12-24T03:00', '12-23T03:00'],
  ['Mo-Su 11:00-2:00', '12-21T15:00 12-22T01:59', '12-22T02:00 12-22T10:59'],
  ['Mo 08:00-23:59', '12-21T23:58:59', '12-21T23:59'],
  ['PH off', '12-24T10:00', '12-25T10:00'],
  ['closed', '', '12-24T10:00'],
  ['Su[1,3-4]', '12-06T10:00 12-20T10:00 12-27T10:00', '12-13T10:00 12-07T10:00'],
  ['Th[-1] +1 day', '01-30T10:00 05-01T10:00', '12-31T10:00 12-25T10:00'],
  ['Tu-Sa 12:00-18:30; Jul-Aug Tu-Sa 13:00-18:00', '06-30T12:00 09-01T12:00', '07-01T12:00 08-29T18:00'],
  ['Nov-Feb: 10:00-12:00', '02-28T10:00 11-01T10:00', '03-01T10:00'],
  ['Dec 10:00-12:00', '12-01T10:00', '12-10T13:00'],
  ['Dec 24: 10:00-12:00', '12-24T10:00', '12-23T10:00'],
  ['24/7; Dec 24-26,31 off', '12-23T10:00 12-27T10:00', '12-26T10:00 12-31T10:00'],
  ['Dec 20-Jan 06', '01-06T10:00 12-20T10:00', '01-07T10:00 12-19T10:00'],
  ['2025 Dec 24-2026 Jan 02', '01-02T10:00', '01-03T10:00 12-25T10:00'],
  ['2024-2030/2 Mo; 2027+ Tu; 2026 Fr', '12-21T10:00 12-25T10:00', '12-22T10:00'],
  ['24/7; 2026 off', '', '12-21T10:00'],
  ['week 01-53/2 Mo', '12-14T10:00 12-28T10:00', '12-21T10:00'],
  ['easter -2 days,easter', '04-03T10:00 04-05T10:00', '04-04T10:00'],
  ['Mo 18:00+; We 10:00-14:00+', '12-21T23:59 12-23T13:00', '12-22T00:00 12-23T14:00'],
  ['Mo 09:00-12:00 || "by appointment"', '12-21T10:00', '12-21T03:00 12-22T10:00'],
  ['Mo 09:00-12:00 || unknown "Please call for an appointment"', '12-21T10:00', '12-21T03:00'],
  ['09:00-12:00; "by appointment"', '12-21T10:00', '12-21T03:00'],
  ['"by appointment"; Mo 09:00-12:00', '12-21T10:00', '12-22T10:00'],
  ['Mo-Sa 09:00-12:00; Sa open "by appointment"', '12-21T10:00', '12-26T10:00 12-26T03:00'],
  ['Mo-Sa 09:00-12:00; Sa 14:00-16:00 "by appointment"', '12-21T10:00', '12-26T10:00 12-26T15:00'],
  ['Mo 09:00-12:00, Mo 11:00-14:00 "by appointment"', '12-21T11:30', '12-21T13:00'],
  ['Mo 09:00-12:00 "by appointment"; PH off', '12-21T10:00', '12-21T13:00'],
];

const isOpen = (text, local) => createClock(local, venue).earliest(parseHours(text), 0, 0) === 0;

describe('parseHours', () => {
  it.each(CASES)('reads %s', (text, open, closed) => {
    const times = `${open} ${closed}`.trim().split(' ');
    expect(times.filter((time) => isOpen(text, `2026-${time}`)).join(' ')).toBe(open);
  });

  const besideOpenHours = (rule) => isOpen(`Mo 09:00-12:00; Tu ${rule}`, '2026-12-22T10:00');

  it.each([
    'By prior appointment only.',
    'on request',
    'nur nach telefonischer Vereinbarung',
    'Termine nach Absprache',
    'n.V.',
    'uniquement sur rendez-vous',
    'sólo con cita previa',
    'su appuntamento',
    'alleen op afspraak',
    '仅限预约',
  ])('counts %j as closed beside open hours', (comment) => {
    expect([`"${comment}"`, `09:00-12:00 "${comment}"`].map(besideOpenHours)).toEqual([false, false]);
  });

  it.each([
    '09:00-12:00 "and by appointment"',
    '09:00-12:00 "fittings by appointment"',
    '09:00-12:00 "appointment recommended"',
    '"no appointment needed"',
    '"mit und ohne Termin"',
    '"sans rendez-vous"',
    '"无需预约"',
    '"Terminal 2"',
  ])('leaves Tu %s open', (rule) => expect(besideOpenHours(rule)).toBe(true));

  it.each(['1981-04-19', '2000-04-23', '2038-04-25', '2049-04-18', '2076-04-19'])(
    'finds Easter on %s',
    (date) => {
      expect(isOpen('easter', `${date}T12:00`)).toBe(true);
    },
  );

  it.each([
    '',
    'unsigned',
    '"by appointment"',
    'sunrise-sunset',
    'Mo-Fr 9-17',
    'Mo-Fr 9:00-5:00',
    'Su 1:00-5:00',
    'Mo 25:00-26:00',
    'Mo 10:60-12:00',
    'Mo 10:00',
    'Mo 10:00-16:00/01:30',
    'Mo 10:00-12:00 Tu 10:00-12:00',
    'Feb 30',
    'Dec 24-02',
    'Mar Su[-1]-Oct Su[-1]',
    '2026 Jan,Mar',
    '24/7; PH,Dec 25 off',
    'Su[6]',
    'week 54',
    'Mo 10:00-12:00 "never closed',
    'Mo 10:00-12:00;; Tu off',
    'Mo 10:00-12:00; '.repeat(200),
  ])('does not misread case %#', (text) => expect(parseHours(text)).toBeUndefined());

  it('gives usable hours or nothing for damaged text', () => {
    const samples = fc.constantFrom(...CASES.map(([text]) => text));
    const patch = fc.oneof(samples, fc.string({ unit: fc.constantFrom(...'019:-,;[]+/" '), maxLength: 3 }));
    const clock = createClock('2026-03-28T12:00', { ...venue, timeZone: 'Europe/Paris' });
    fc.assert(
      fc.property(samples, fc.nat(40), fc.nat(4), patch, (text, at, cut, insert) => {
        const hours = parseHours(text.slice(0, at) + insert + text.slice(at + cut));
        return !hours || clock.nextOpening(hours, 5, 600) >= 5;
      }),
      { numRuns: 2000 },
    );
  });
});
