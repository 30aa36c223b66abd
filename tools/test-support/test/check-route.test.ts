import { describe, expect, it } from 'vitest';
import { checkRoute } from '../src/index.js';
import { errand, arcade } from './arcade.js';

const query = { ...errand, keywords: ['coffee', 'maps'], minRelevance: 0.1 };

function goodRoute() {
  return {
    cost: 0.375,
    relevance: 1,
    staticCost: 6,
    time: 250,
    split: { walking: 110, riding: 10, stops: 80, waiting: 50 },
    stops: [
      {
        partition: 'cafe',
        level: '0',
        keywords: ['coffee'],
        relevance: { coffee: 1 },
        cost: 4,
        arrival: 60,
        duration: 60,
      },
      {
        partition: 'books',
        level: '0',
        keywords: ['maps'],
        relevance: { maps: 1 },
        cost: 2,
        arrival: 156,
        duration: 20,
      },
    ],
    path: [
      { via: 'hall', to: 'c', time: 10 },
      { via: 'cafe', to: 'c', time: 120, stop: true, waited: 50 },
      { via: 'hall', to: 'b1', time: 26 },
      { via: 'books', to: 'b2', time: 38, stop: true },
      { via: 'hall', to: 's0', time: 26 },
      { via: 'stairs', to: 's1', time: 10 },
      { via: 'loft', to: null, time: 20 },
    ],
  };
}

function check({ change = {}, edits = {}, spoil = () => {} }) {
  const route = goodRoute();
  spoil(route);
  return () =>
    checkRoute(arcade({ cafe: { openingHours: '10:01-12:00' }, ...edits }), { ...query, ...change }, route);
}

describe('checkRoute', () => {
  it('accepts a good route, ordered or not', () => {
    expect(check({})).not.toThrow();
    expect(check({ change: { ordered: true } })).not.toThrow();
  });

  // prettier-ignore
  it.each([
    [/source is in hall/, { spoil: (r) => (r.path[0].via = 'cafe') }],
    [/target is in hall/, { change: { target: 'hall' } }],
    [/no target ends at a stop/, { change: { target: null } }],
    [/goes to null/, { spoil: (r) => r.path.pop() }],
    [/path is empty/, { change: { keywords: [] }, spoil: (r) => Object.assign(r, { path: [], stops: [] }) }],
    [/no such door/, { spoil: (r) => (r.path[0].to = 'x') }],
    [/no such partition/, { spoil: (r) => (r.path[2].via = 'x') }],
    [/c does not lead into loft/, { spoil: (r) => (r.path[2].via = 'loft') }],
    [/b2 does not lead out of books/, { edits: { b2: { oneWay: true } } }],
    [/in and out by c without a stop/, { spoil: (r) => r.path.splice(2, 0, { via: 'hall', to: 'c', time: 0 }) }],
    [/door s0 is closed/, { change: { closed: ['s0'] } }],
    [/stairs is closed/, { change: { closed: ['stairs'] } }],
    [/to be avoided/, { change: { avoid: ['stairs'] } }],
    [/stairs is not step-free/, { change: { stepFree: true } }],
    [/door c is not step-free/, { change: { stepFree: true }, edits: { c: { stepFree: false } } }],
    [/no way through/, { edits: { hall: { through: false } } }],
    [/shut at 156 s/, { edits: { books: { openingHours: 'off' } } }],
    [/"waited" of step 1/, { spoil: (r) => delete r.path[1].waited }],
    [/"waited" of step 3/, { edits: { b1: { openingHours: '11:00-12:00' } } }],
    [/time of step 2/, { spoil: (r) => (r.path[2].time += 0.001) }],
    [/time of step 2 .* is NaN/, { spoil: (r) => (r.path[2].time = NaN) }],
    [/time of step 3/, { change: { keywords: ['coffee', { word: 'maps', stay: 5 }] } }],
    [/total time/, { spoil: (r) => r.time++ }],
    [/not under the limit/, { change: { timeLimit: 250 } }],
    [/path stops at \[cafe\]/, { spoil: (r) => delete r.path[3].stop }],
    [/path stops at \[cafe,books\]/, { spoil: (r) => r.stops.reverse() }],
    [/arrival at books/, { spoil: (r) => r.stops[1].arrival++ }],
    [/duration at books/, { spoil: (r) => r.stops[1].duration++ }],
    [/"water" is not served/, { change: { keywords: ['coffee', 'maps', 'water'] } }],
    [/more often/, { spoil: (r) => r.stops[1].keywords.push('maps') }],
    [/serves no keyword/, { spoil: (r) => r.stops[1].keywords.pop() }],
    [/stops twice/, { spoil: (r) => (r.stops[1].partition = 'cafe') }],
    [/out of order/, { change: { keywords: ['maps', 'coffee'], ordered: true } }],
    [/no candidate/, { change: { closed: ['books'] } }],
    [/more relevant/, { spoil: (r) => r.stops[1].keywords.push(r.stops[0].keywords.splice(0, 1, 'maps')[0]) }],
    [/: cost is/, { spoil: (r) => (r.cost += 1e-6) }],
    [/relevance is/, { spoil: (r) => (r.relevance = 0.9) }],
    [/relevance of books to/, { spoil: (r) => (r.stops[1].relevance.maps = 0.9) }],
    [/the cost of cafe is/, { spoil: (r) => r.stops[0].cost++ }],
    [/staticCost is/, { spoil: (r) => r.staticCost++ }],
    [/sum of the split/, { spoil: (r) => r.split.walking++ }],
    [/negative/, { spoil: (r) => Object.assign(r.split, { walking: 121, riding: -1 }) }],
    [/waiting in the split/, { spoil: (r) => Object.assign(r.split, { walking: 160, waiting: 0 }) }],
  ])('catches %s', (message, fault) => {
    expect(check(fault)).toThrow(message);
  });
});
