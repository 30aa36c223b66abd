import { demoAirport } from '@tikrq/datasets';
import { createPlanner } from '@tikrq/planner';
import { scenarios } from '@tikrq/test-support';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { directions, languageOf, LANGUAGES, routeToGeoJson, routeToSvg } from '../src/index.js';

const venue = demoAirport();
const planner = createPlanner(venue);
const at = (clock) => ({ notBefore: `2026-12-21T${clock}`, notAfter: `2026-12-21T${clock}` });
const answer = planner.plan({
  source: 'Check-in',
  target: 'Gate B12',
  departAt: '2026-12-21T13:30',
  keywords: [
    { word: 'Cloud Nine Spa', ...at('13:40') },
    { word: 'massage', ...at('14:30') },
    { word: 'unicorn', optional: true },
  ],
});
const told = (language) =>
  directions(venue, answer, { language }).flatMap(({ kind, text }) =>
    kind === 'walk' || kind === 'ride' ? [] : text,
  );

it('tells a queue, appointments, a second stop at one shop and what is left out', () => {
  expect(told('en')).toMatchInlineSnapshot(`
    [
      "Start at Check-in, Level 1; this plan leaves out unicorn",
      "Queue for Security, about 3 min",
      "Wait about 5 min for your 13:40 appointment at Cloud Nine Spa",
      "Stop at Cloud Nine Spa at 13:40, about 21 min",
      "Wait about 29 min for your 14:30 appointment at Cloud Nine Spa",
      "Stop at Cloud Nine Spa again for massage at 14:30, about 21 min",
      "Arrive at Gate B12 at 14:55",
    ]
  `);
});

it('tells the same in German, French and Chinese', () => {
  const plain = (language) => told(language).map((text) => text.replaceAll('\u00a0', ' '));
  expect(['de', 'fr', 'zh'].map(plain)).toMatchInlineSnapshot(`
    [
      [
        "Start: Check-in, Ebene 1; dieser Plan lässt unicorn aus",
        "Für Security anstehen, etwa 3 Min.",
        "Etwa 5 Min. auf den Termin um 13:40 Uhr bei Cloud Nine Spa warten",
        "Halt bei Cloud Nine Spa um 13:40 Uhr, etwa 21 Min.",
        "Etwa 29 Min. auf den Termin um 14:30 Uhr bei Cloud Nine Spa warten",
        "Erneuter Halt bei Cloud Nine Spa für massage um 14:30 Uhr, etwa 21 Min.",
        "Ankunft um 14:55 Uhr: Gate B12",
      ],
      [
        "Départ : Check-in, Niveau 1 ; ce trajet laisse de côté unicorn",
        "Faites la queue pour Security, environ 3 min",
        "Attendez votre rendez-vous de 13 h 40 (Cloud Nine Spa), environ 5 min",
        "Arrêt à 13 h 40 : Cloud Nine Spa, environ 21 min",
        "Attendez votre rendez-vous de 14 h 30 (Cloud Nine Spa), environ 29 min",
        "Nouvel arrêt à 14 h 30 : Cloud Nine Spa, pour massage, environ 21 min",
        "Arrivée à 14 h 55 : Gate B12",
      ],
      [
        "从Check-in（1层）出发；本路线略过unicorn",
        "排队进入Security，约3分钟",
        "在Cloud Nine Spa等候13:40的预约，约5分钟",
        "13:40在Cloud Nine Spa停留约21分钟",
        "在Cloud Nine Spa等候14:30的预约，约29分钟",
        "14:30再次在Cloud Nine Spa停留约21分钟：massage",
        "14:55到达Gate B12",
      ],
    ]
  `);
});

it('draws waits and what is left out', () => {
  const properties = routeToGeoJson(venue, answer).features.map((feature) => feature.properties);
  expect(properties.filter(({ kind }) => kind === 'wait')).toMatchObject([
    { reason: 'queue', name: 'Security', time: 180 },
    { reason: 'appointment', until: '13:40' },
    { reason: 'appointment', until: '14:30' },
  ]);
  expect(properties.find(({ kind }) => kind === 'start').skipped).toEqual(['unicorn']);
  expect(routeToSvg(venue, answer)).toMatch(/>Left out: unicorn<[^]*>3 min queue</);
  expect(routeToSvg(venue, answer, { language: 'de' })).toMatch(/>Ausgelassen: unicorn<[^]*>Ebene 2</);
});

it('ends each route at its own target', () => {
  const trip = planner.plan({
    source: 'Page Turner',
    target: { nearest: 'toilets' },
    keywords: ['coffee'],
    k: 5,
  });
  expect(new Set(trip.routes.map(({ target }) => target.partition)).size).toBeGreaterThan(1);
  trip.routes.forEach(({ target: { level, x, y } }, route) => {
    const [walk, arrival] = directions(venue, trip, { route }).slice(-2);
    expect([arrival.level, arrival.point, walk.line.at(-1)]).toEqual([level, [x, y], [x, y]]);
  });
});

it('takes the first language that it has', () => {
  expect([['pt-BR', 'FR-ca', 'de'], 'zh_Hans', 'constructor', undefined].map(languageOf)).toEqual([
    'fr',
    'zh',
    'en',
    'en',
  ]);
});

it('accounts for every second of any route, in whole sentences of each language', () =>
  fc.assert(
    fc.property(scenarios({ errands: true, hours: true }), ({ venue, query }) => {
      const trip = createPlanner(venue, { advice: false }).plan(query);
      trip.routes.forEach(({ time, split }, route) => {
        for (const language of LANGUAGES) {
          const all = directions(venue, trip, { route, language });
          expect(all.reduce((sum, step) => sum + step.time, 0)).toBeCloseTo(time, 6);
          expect(all.some(({ kind }) => kind === 'wait')).toBe(split.waiting > 1e-9);
          for (const { text } of all) expect(text).not.toMatch(/undefined|false|NaN/);
        }
      });
    }),
  ));
