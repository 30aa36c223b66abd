import { describe, expect, test } from 'vitest';
import { applied, workbook } from './support/workbook.js';

const PAGES = 'Mo-Sa 10:00-18:00; PH off';
const WEEK = 'Mo-Fr 09:00-18:00; Sa 10:00-14:00';
const time = (hour, format = 'h:mm') => ({ value: hour / 24, format });

/** The hours of the first shop that the list names, and the warnings. */
function hoursOf(content, id = '1.1') {
  const { shops, told } = applied(content);
  return [shops[id].openingHours, ...told];
}

describe('days in headings', () => {
  test.each([
    'name,Opening hours (Mon-Fri),Opening hours (Sat)\nBean,9-18,10-14',
    'name,Mon–Fri,Saturday\nBean,9am-6pm,10am-2pm',
    'name,Weekday hours,Sat. hours\nBean,9-18,10-14',
    'name,Sat close,Mon Fri close,Sat open,Mon Fri open\nBean,14,18,10,9',
    'name,hours_mon_fri,hoursSat\nBean,9-18,10-14',
    'Name;Öffnungszeiten Mo-Fr;Öffnungszeiten Sa\nBean;9-18 Uhr;10-14 Uhr',
    'nom,Horaires du lundi au vendredi,samedi\nBean,9h-18h,10h-14h',
    '名称,营业时间（周一至周五）,星期六\nBean,9:00-18:00,10:00-14:00',
    'name,hours,\n,Mon-Fri,Sat\nBean,9-18,10-14',
    ',Opening hours,\nname,Mon-Fri,Sat\nBean,9-18,10-14',
    'name,Mon-Fri open,Mon-Fri close,Sat opening time,Sat closing time\nBean,9:00,18:00,10,14',
    ',Mon-Fri,,Sat,\nname,from,to,from,to\nBean,9 am,6 pm,10 am,2 pm',
    'name,hours,,,\n,Mon-Fri,,Sat,\n,opens,closes,opens,closes\nBean,0900,1800,1000,1400',
    'name,Mon,Tue,Wed,Thu,Fri,Sat,Sun\nBean,9-18,9-18,9-18,9-18,9-18,10-14,',
  ])('%j', (list) =>
    expect(hoursOf(list)).toEqual([WEEK, expect.stringMatching(/no hours for Su, so it counts as closed/)]),
  );

  test.each([
    'name,Mo,Di,Mi,Do,Fr,Sa,So\nBean,9-18,9-18,9-18,9-18,9-18,10-14,geschlossen',
    'name,Lu,Ma,Me,Je,Ve,Sa,Di\nBean,9-18,9-18,9-18,9-18,9-18,10-14,-',
    'name,S,M,T,W,T,F,S\nBean,Closed,9-18,9-18,9-18,9-18,9-18,10-14',
    'name,Mon-Fri,Weekend\nBean,9-18,"Sat 10-14, Sun closed"',
  ])('%j', (list) => expect(hoursOf(list)).toEqual([`${WEEK}; Su off`]));

  test('merged headings, merged days and times of day in a workbook', () => {
    const rows = [
      ['name', 'Mon-Fri', null, 'Sat', 'Sun'],
      [null, 'Open', 'Close'],
      ['Bean', time(9), time(24, 'h:mm AM/PM'), '10-14'],
    ];
    const merged = ['A1:A2', 'B1:C1', 'D1:D2', 'E1:E2', 'D3:E3'];
    expect(hoursOf(workbook([{ rows, merged }]))).toEqual(['Mo-Fr 09:00-24:00; Sa-Su 10:00-14:00']);
    const spanned = {
      rows: [
        ['name', 'hours'],
        ['Bean', time(9), time(18)],
      ],
      merged: ['B1:C1'],
    };
    expect(hoursOf(workbook([spanned]))).toEqual(['09:00-18:00']);
  });

  test.each([
    ['name,Opens,Closes\nBean,09:30,20:00', '09:30-20:00'],
    ['name,Days,Hours\nBean,Mon-Sat,9-18', 'Mo-Sa 09:00-18:00'],
    ['name,Hours,Closed on\nBean,9-18,Sunday and holidays', '09:00-18:00; Su,PH off'],
    ['name,Hours,Sunday hours,Holidays\nBean,9-18,11-16,closed', '09:00-18:00; Su 11:00-16:00; PH off'],
    ['name,Mon-Sat,Sun\nBean,"9-18, Thu 9-21",-', 'Mo-Sa 09:00-18:00; Th 09:00-21:00; Su off'],
    ['name,Thu,Mon-Sun\nBean,9-21,9-18', 'Mo-Su 09:00-18:00; Th 09:00-21:00'],
    ['name,Daily am,Daily pm\nBean,9-12,2-6', 'Mo-Su 09:00-12:00,14:00-18:00'],
    ['name,Sun-Fri,Sat\nBean,20:00-02:00,12:00-16:00', 'Su-Fr 20:00-02:00, Sa 12:00-16:00'],
    ['name,Mon-Sat,Sun\nBean,9-18,by appointment', 'Mo-Sa 09:00-18:00; Su "by appointment"'],
  ])('%j', (list, hours) => expect(hoursOf(list)).toEqual([hours]));

  test('columns for a few days amend the week that a shop has, and those for most replace it', () => {
    expect(hoursOf('name,hours (Sun)\nPages,12-17', '007')).toEqual([
      'Mo-Sa 10:00-18:00; Su 12:00-17:00; PH off',
    ]);
    expect(hoursOf('name,Closed on\nPages,Monday', '007')).toEqual(['Mo-Sa 10:00-18:00; Mo off; PH off']);
    expect(hoursOf('name,Mon-Fri\nPages,9-17', '007')[0]).toBe('Mo-Fr 09:00-17:00');
    expect(hoursOf('name,Mon-Fri,Sat\nPages,-,-', '007')).toEqual([PAGES]);
  });

  test.each(['Ph.', 'Happy hours', 'From', 'Open', 'Opening date', 'hours (Sat, summer)'])(
    '%j is no column of hours',
    (heading) => {
      expect(hoursOf(`name;cost;${heading}\nBean;1;9-18`)).toEqual([
        undefined,
        expect.stringMatching(/column .* is not used/),
      ]);
    },
  );

  test('midnight to midnight in two columns is the whole day, with a warning', () => {
    expect(hoursOf('name,opens,closes\nBean,00:00,00:00')).toEqual([
      '00:00-00:00',
      expect.stringMatching(/open all day/),
    ]);
  });

  test('what a heading adds is told', () => {
    expect(hoursOf('name,Hours (summer)\nBean,9-18')).toEqual([
      '09:00-18:00',
      expect.stringMatching(/"summer" is not understood/),
    ]);
  });
});

describe('several rows for one shop', () => {
  test.each([
    'name,day,opens,closes\nBean,Mon-Fri,9:00,18:00\nVolt,Mon,9:00,12:00\nBean,Saturday,10:00,14:00',
    'name,Weekday,hours\nBean,Mon-Fri,9-18\n,Sat,10-14',
    'name,hours\nBean,Mon-Fri 9-18\nBean,Sat 10-14',
    'name,hours\nBean,Mon-Fri 9-18\n,Sat 10-14',
    workbook([
      {
        rows: [
          ['name', 'hours'],
          ['Bean', 'Mon-Fri 9-18'],
          [null, 'Sat 10-14'],
        ],
        merged: ['A2:A3'],
      },
    ]),
  ])('give one week: %#', (list) => expect(hoursOf(list)).toEqual([WEEK]));

  test('do not, where they are about the same days', () => {
    expect(hoursOf('name,hours\nBean,Mon-Fri 9-18\nBean,Fri 10-14\n,10-12')).toEqual([
      'Mo-Fr 09:00-18:00',
      expect.stringMatching(/^3: Row skipped. Line 2 is already/),
      expect.stringMatching(/^4: Row skipped/),
    ]);
  });
});

describe('slips', () => {
  test.each([
    ['10:00-10:00', '10:00-22:00'],
    ['Mo-Fr 09:00-05:30; Sa 11:00-10:00', 'Mo-Fr 09:00-17:30; Sa 11:00-22:00'],
    ['12:00-09:00', '12:00-21:00'],
    ['09:00-12:00,02:00-06:00', '09:00-12:00,14:00-18:00'],
    ['09:00-01:00,02:00-06:00', '09:00-13:00,14:00-18:00'],
  ])('%s is %s, with a warning', (typed, hours) => {
    expect(hoursOf(`name\thours\nBean\t${typed}`)).toEqual([
      hours,
      expect.stringMatching(/twelve-hour clock/),
    ]);
  });

  test.each([
    ['10:00-04:00', '10:00-04:00'],
    ['9am-5am', '09:00-05:00'],
    ['6pm-12pm', '18:00-12:00'],
    ['06:00-06:00', '06:00-06:00'],
  ])('%s stays, with a warning', (typed, hours) => {
    expect(hoursOf(`name,hours\nBean,${typed}`)).toEqual([hours, expect.stringMatching(/open all night/)]);
  });

  test.each([
    '22:00-06:00',
    '11:00-02:00',
    '05:00-01:00',
    '00:00-00:00',
    '10:00-29:00',
    '24/7; 10:00-05:00 off',
  ])('%s is a night', (hours) => expect(hoursOf(`name,hours\nBean,${hours}`)).toEqual([hours]));
});

test.each([
  'name,hours\nPages,ask at the desk',
  'name,hours\nPages,Oct 22',
  'name,hours\nPages,by appointment',
  'name,Mon-Fri,Sat\nPages,9-18,varies',
  'name,Mon-Fri,Sat\nPages,9-18,#REF!',
  'name,opens,closes\nPages,9:00,',
  'name,day,hours\nPages,some,9-18',
])('hours that cannot be read leave the good ones: %j', (list) => {
  const [hours, ...told] = hoursOf(list, '007');
  expect([hours, told.at(-1)]).toEqual([PAGES, expect.stringContaining(`so "${PAGES}" stays`)]);
});

describe('a cell that says only when a shop is closed', () => {
  test('amends the hours that it has', () => {
    expect(hoursOf('name,hours\nPages,closed Mondays', '007')).toEqual(['Mo-Sa 10:00-18:00; Mo off; PH off']);
  });

  test('leaves one with none open at night, with a warning', () => {
    expect(hoursOf('name,hours\nBean,closed Sundays')).toEqual([
      'Su off',
      expect.stringMatching(/night included/),
    ]);
  });
});
