import { Recorded } from '../account/recorded.js';
import { append } from '../collections.js';
import type { ImportContext } from '../context.js';
import { asList, asObject, asText, isObject, type JsonObject } from '../input/json.js';
import { readGeometry, type Shape } from '../input/shape.js';
import { decodeEntities } from '../text.js';
import { parkingBays } from '../words/parking.js';

export const FEATURE_TYPES = [
  'address',
  'amenity',
  'anchor',
  'building',
  'detail',
  'fixture',
  'footprint',
  'geofence',
  'kiosk',
  'level',
  'occupant',
  'opening',
  'relationship',
  'section',
  'unit',
  'venue',
] as const;

export type FeatureType = (typeof FEATURE_TYPES)[number];

export interface ImdfFeature {
  id: string;
  type: FeatureType;
  /** In lower case; empty where it has none. */
  category: string;
  /** A door's own properties are under keys such as `door.type`. */
  properties: Recorded<unknown>;
  /** In degrees. */
  shape?: Shape;
}

/** The features of one file. In a folder, the file's name tells the type of those that lack one. */
export interface Collection {
  name: string;
  features: JsonObject[];
}

function asType(value: unknown): FeatureType | undefined {
  const word = asText(value)?.toLowerCase().replace(/ies$/, 'y');
  return FEATURE_TYPES.find((type) => type === word || `${type}s` === word);
}

export function typeOfFile(name: string): FeatureType | undefined {
  return asType(/([a-z]+)\.(?:geo)?json$/i.exec(name)?.[1]);
}

export function statedType(feature: JsonObject): FeatureType | undefined {
  return asType(feature.feature_type) ?? asType(asObject(feature.properties).feature_type);
}

function guessType(properties: JsonObject, shape: Shape | undefined): FeatureType | undefined {
  if (properties.anchor_id && !shape) return 'occupant';
  if (typeof properties.ordinal === 'number') return 'level';
  if (properties.unit_ids) return 'amenity';
  if (properties.unit_id) return 'anchor';
  if (!properties.level_id) return undefined;
  return shape?.polygons.length ? 'unit' : shape?.lines.length && properties.category ? 'opening' : undefined;
}

/** The ids in a reference, a list of them, or a bare id. The type that a reference states is often wrong, and unused. */
export function idsIn(value: unknown): string[] {
  return (Array.isArray(value) ? asList(value) : [value]).flatMap(
    (item) => asText(item) ?? asText(asObject(item).id) ?? [],
  );
}

function recordProperties({ door, ...rest }: JsonObject): Recorded<unknown> {
  const ofDoor = Object.entries(asObject(door)).map(([key, value]): [string, unknown] => [
    `door.${key}`,
    value,
  ]);
  return new Recorded([...Object.entries(rest), ...(isObject(door) ? ofDoor : [['door', door] as const])]);
}

/** An IMDF archive's features, by type and by id. */
export class Archive {
  private readonly byType = new Map<FeatureType, ImdfFeature[]>();
  private readonly byId = new Map<string, ImdfFeature[]>();
  private readonly language: string;
  private bays?: Set<ImdfFeature>;

  constructor(collections: Collection[], manifest: JsonObject, context: ImportContext) {
    this.language = asText(manifest.language)?.toLowerCase() ?? 'en';
    const seen = new Set<string>();
    for (const { name, features } of collections) {
      features.forEach((raw, i) => {
        const properties = asObject(raw.properties);
        const shape = readGeometry(raw.geometry);
        // Editors number the features they add, and keep the real id among the properties.
        const [first, second] =
          typeof raw.id === 'string' ? [raw.id, properties.id] : [properties.id, raw.id];
        const id = asText(first) ?? asText(second) ?? `${typeOfFile(name) ?? 'feature'}/${i + 1}`;
        context.features.enter(id);
        const stated = statedType(raw) ?? typeOfFile(name);
        const type = stated ?? guessType(properties, shape);
        if (!type)
          return context.skip(
            'features of no known type',
            id,
            'it has no feature_type, and nothing shows what it is.',
          );
        if (!stated) context.count('inferred', 'types of features that give none');
        const twins = this.twins(id, type);
        const print = JSON.stringify([id, type, properties, shape]);
        if (seen.has(print)) return context.count('skipped', 'features that repeat another');
        seen.add(print);
        if (twins.length)
          context.warn(id, `Several features of type ${type} have this id. They are kept apart.`);
        const recorded = recordProperties(properties);
        const feature = {
          id: twins.length ? `${id}#${twins.length + 1}` : id,
          type,
          category: asText(recorded.get('category'))?.toLowerCase() ?? '',
          properties: recorded,
          shape,
        };
        context.features.enter(feature.id);
        append(this.byType, type, feature);
        append(this.byId, `${type} ${id}`, feature);
      });
    }
  }

  all(type: FeatureType): ImdfFeature[] {
    return this.byType.get(type) ?? [];
  }

  /** The features that a property refers to, of the first of `types` that has each id. */
  resolve(reference: unknown, ...types: FeatureType[]): ImdfFeature[] {
    return idsIn(reference).flatMap((id) =>
      types.flatMap((type) => this.twins(id, type)[0] ?? []).slice(0, 1),
    );
  }

  /** All the features of a type that the source gives this id. */
  twins(id: string, type: FeatureType): readonly ImdfFeature[] {
    return this.byId.get(`${type} ${id}`) ?? [];
  }

  /** Whether a unit, an amenity or a section is one parking bay. */
  isParkingBay(feature: ImdfFeature): boolean {
    this.bays ??= parkingBays(
      (['unit', 'amenity', 'section'] as const)
        .flatMap((type) => this.all(type))
        .filter(({ category }) => /park/.test(category)),
      (one) => ({ kind: one.category, name: this.names(one)[0] }),
    );
    return this.bays.has(feature);
  }

  /** A feature's names in every language, the archive's own first. */
  names({ properties }: ImdfFeature, keys = ['name', 'alt_name']): string[] {
    return keys.flatMap((key) => {
      const rank = (tag: string): number =>
        tag.toLowerCase() === this.language ? 0 : tag.slice(0, 2) === this.language.slice(0, 2) ? 1 : 2;
      return labelsOf(properties.get(key))
        .sort(([a], [b]) => rank(a) - rank(b))
        .flatMap(([, label]) => asText(label) ?? [])
        .map(decodeEntities);
    });
  }
}

/** Labels by language. GIS tools write them as plain text, or as JSON inside text. */
function labelsOf(value: unknown): [string, unknown][] {
  if (typeof value === 'number') return [['', value]];
  if (typeof value !== 'string') return Object.entries(asObject(value));
  if (!/^\s*(\{|null\s*$)/.test(value)) return [['', value]];
  try {
    return Object.entries(asObject(JSON.parse(value)));
  } catch {
    return [['', value]];
  }
}
