import { parseVenue, TikrqError } from '@tikrq/indoor-graph';
import fc from 'fast-check';
import { describe, test } from 'vitest';
import { importVenue } from '../src/index.js';
import { collection, folderOf } from './support/imdf.js';
import { file } from './support/maps.js';
import { node, way, xmlOf } from './support/osm.js';
import { area, layer, line, point as mark } from './support/plain.js';
import { AIRPORT, bytes, ELEMENTS, GEOJSON, pbfOf, XML, zipOf } from './support/samples.js';

describe('any input gives a valid venue or a typed error', () => {
  const survives = (files) => {
    try {
      parseVenue(importVenue(files).venue);
    } catch (error) {
      // An invalid venue would be the importer's fault, not the input's.
      if (!(error instanceof TikrqError) || error.code === 'invalid-venue') throw error;
    }
  };

  test.each([
    ['XML', XML],
    ['plain PBF', bytes(pbfOf(ELEMENTS, false))],
    ['dense PBF', bytes(pbfOf(ELEMENTS, true))],
    ['zip', zipOf(folderOf(AIRPORT))],
  ])('%s with bytes changed', (_, sample) => {
    const edit = fc.noBias(
      fc.tuple(fc.nat(sample.bytes.length - 1), fc.oneof(fc.nat(255), fc.integer({ min: 48, max: 57 }))),
    );
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
        const changed = sample.bytes.slice();
        for (const [at, value] of edits) changed[at] = value;
        survives([bytes(changed)]);
      }),
    );
  });

  test.each([
    ['Overpass JSON', { elements: ELEMENTS }],
    ['GeoJSON', GEOJSON],
    ['IMDF', collection(AIRPORT)],
  ])('%s with values changed', (_, sample) => {
    const slots = (value) =>
      Object(value) === value
        ? Object.keys(value).flatMap((key) => [[value, key], ...slots(value[key])])
        : [];
    const all = slots(sample).map(([parent, key]) => parent[key]);
    const value = fc.oneof(
      fc.constantFrom(...all),
      fc.constantFrom(null, undefined, [], {}, '', '__proto__', 'x'.repeat(3000), -1, 1e300),
      fc.jsonValue({ maxDepth: 1 }),
    );
    fc.assert(
      fc.property(
        fc.array(fc.noBias(fc.tuple(fc.nat(all.length - 1), value)), { minLength: 1, maxLength: 4 }),
        (edits) => {
          const copy = JSON.parse(JSON.stringify(sample));
          const places = slots(copy);
          for (const [at, replacement] of edits)
            if (places[at]) places[at][0][places[at][1]] = structuredClone(replacement);
          survives([file('map', copy)]);
        },
      ),
    );
  });

  test('any jumble of a plain plan’s features', () => {
    const at = fc.tuple(fc.nat(30), fc.nat(30));
    const types =
      'shop cafe gate corridor outline void lift stairs escalator travelator door entrance path wall staff checkpoint airside';
    const properties = fc.record(
      {
        type: fc.constantFrom(...types.split(' ')),
        level: fc.constantFrom(0, 0, 1, '0;1', 'B1'),
        name: fc.constantFrom('A', 'Security', 'Escalator up', '__proto__', null),
        id: fc.constantFrom(1, 'a', 'a:door'),
        oneway: fc.constantFrom('no', 'no', 'yes'),
      },
      { requiredKeys: [] },
    );
    const feature = fc.oneof(
      fc.tuple(at, at, properties).map(([a, b, own]) => area([...a, ...b], own)),
      fc
        .tuple(fc.array(at, { minLength: 2, maxLength: 3 }), properties)
        .map(([xy, own]) => line(xy.flat(), own)),
      fc.tuple(at, properties).map(([xy, own]) => mark(xy, own)),
    );
    fc.assert(
      fc.property(fc.noBias(fc.array(feature, { minLength: 1, maxLength: 16, size: 'max' })), (features) =>
        survives([layer('map', features)]),
      ),
    );
  });

  test('any jumble of outlines, lines and points', () => {
    const point = fc.tuple(fc.nat(40), fc.nat(40)).map((xy) => xy.map((value) => value / 2));
    const levels = fc.constantFrom(
      'level=0',
      'level=0',
      'level=1',
      'level=0;1',
      'level=0 repeat_on=1',
      'layer=0',
    );
    const extra = fc.constantFrom(
      '',
      '',
      ' access=no',
      ' wheelchair=no',
      ' oneway=yes',
      ' name=A',
      ' incline=up',
      ' conveying=forward',
    );
    const tags = (...kinds) =>
      fc.tuple(fc.constantFrom(...kinds), levels, extra).map(([kind, on, more]) => `${kind} ${on}${more}`);
    const shape = fc.oneof(
      fc
        .tuple(
          fc.array(point, { minLength: 3, maxLength: 6 }),
          tags(
            'indoor=room',
            'indoor=room shop=books',
            'indoor=corridor',
            'indoor=area shop=tea',
            'indoor=wall',
            'indoor=level',
            'indoor=room stairs=yes',
            'highway=elevator',
          ),
        )
        .map(([ring, text]) => way(0, [...ring, ring[0]], text)),
      fc
        .tuple(
          fc.array(point, { minLength: 2, maxLength: 4 }),
          tags('highway=footway', 'highway=steps', 'indoor=wall', 'indoor=door'),
        )
        .map(([nodes, text]) => way(0, nodes, text)),
      fc
        .tuple(point, tags('door=yes', 'entrance=exit', 'entrance=main', 'highway=elevator', 'amenity=atm'))
        .map(([at, text]) => node(0, ...at, text)),
    );
    fc.assert(
      fc.property(fc.noBias(fc.array(shape, { minLength: 4, maxLength: 14 })), (shapes) =>
        survives([file('map', xmlOf(shapes.map((one, i) => ({ ...one, id: i + 1 }))))]),
      ),
    );
  });
});
