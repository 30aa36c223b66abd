import { quote } from '@tikrq/indoor-graph';
import { localNow } from '@tikrq/time-model';
import type { ImportContext } from '../context.js';
import { asObject, asText } from '../input/json.js';
import { restrictionInNames } from '../plan/model/closures.js';
import { isNever, looser, ONE_WAY, stricter, type Restriction } from '../plan/model/restriction.js';
import { readHours, readPeriod, type Warn } from '../plan/model/times.js';
import { idsIn, type Archive, type ImdfFeature } from './archive.js';

const RESTRICTIONS = /^(employeesonly|restricted)$/;
const LOCKS =
  /^(badgereader|fingerprintreader|keyaccess|outofservice|passwordaccess|retinascanner|voicerecognition)$/;
/** By feature type, the categories that are not for the public. */
const NOT_PUBLIC: Partial<Record<ImdfFeature['type'], RegExp>> = {
  unit: /^(nonpublic|serverroom)\b/,
  opening: /^(service|emergencyexit)$/,
  section: /^(private|underconstruction)$/,
  geofence: /^underconstruction$/,
};
/** Where `restricted` only says that there is a check on the way in. */
const CHECKED = /^(postsecurity|paidarea|security)$/;

function who({ type, category, properties }: ImdfFeature, warn: Warn): Restriction {
  if (NOT_PUBLIC[type]?.test(category)) return { closed: category };
  const words = (key: string): string[] =>
    idsIn(properties.get(key))
      .map((word) => word.toLowerCase())
      .filter((word) => !/^(none|null)$/.test(word));
  const restrictions = words('restriction').filter(
    (word) => !(word === 'restricted' && CHECKED.test(category)),
  );
  const controls = words('access_control');
  const [closed] = [...restrictions, ...controls.filter((control) => control !== 'guard')];
  if (closed && !RESTRICTIONS.test(closed) && !LOCKS.test(closed))
    warn(
      `Its ${restrictions.length ? 'restriction' : 'access control'} ${quote(closed)} is not understood, so it counts as closed.`,
    );
  if (!closed && controls.length) warn('It has a guard, who is taken to let visitors pass.');
  return { closed };
}

/** A date, or a date and time with or without a zone, on the venue's clock. */
function moment(value: unknown, timeOfDay: string, timeZone: string, warn: Warn): string | undefined {
  const text = asText(value);
  if (text === undefined) return undefined;
  const [, date, time = timeOfDay, zone] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)[\d:.]*(Z|[+-]\d\d:?\d\d)?)?$/.exec(text) ?? [];
  const instant = new Date(`${date}T${time}${zone ?? 'Z'}`);
  if (!Number.isNaN(instant.getTime()))
    return zone && date < '2099' ? localNow(timeZone, instant).slice(0, 16) : `${date}T${time}`;
  warn(`Its validity ${quote(text)} cannot be read, so it counts as always there.`);
  return undefined;
}

/** Reads all that an archive says of who may pass a feature, which way, when, and whether without steps. */
export class Restrictions {
  private readonly archive: Archive;
  private readonly timeZone: string;
  private readonly context: ImportContext;
  private readonly known = new Map<ImdfFeature, Restriction>();

  constructor(archive: Archive, timeZone: string, context: ImportContext) {
    [this.archive, this.timeZone, this.context] = [archive, timeZone, context];
    const isStaffOnly = (feature: ImdfFeature): boolean => RESTRICTIONS.test(this.of(feature).closed ?? '');
    const waive = (features: ImdfFeature[], what: string): void => {
      if (features.length)
        context.warn(
          features[0].id,
          `${what} is restricted, so the map is taken to be for those who may enter.`,
        );
      for (const feature of features) this.of(feature).closed = undefined;
    };
    waive(archive.all('venue').filter(isStaffOnly), 'The whole venue');
    const walked = archive
      .all('unit')
      .filter(({ category }) => !/^(structure|column|opentobelow|shaft)/.test(category));
    if (walked.every((unit) => this.of(unit).closed ?? this.round(unit).closed))
      waive(
        (['unit', 'level', 'building'] as const).flatMap((type) => archive.all(type)).filter(isStaffOnly),
        'Every unit',
      );
  }

  /** The feature's own. */
  of(feature: ImdfFeature): Restriction {
    const restriction = this.known.get(feature) ?? this.read(feature);
    this.known.set(feature, restriction);
    return restriction;
  }

  /** That of the level, building and venue that a feature is in. */
  round(feature: ImdfFeature): Restriction {
    const { archive } = this;
    const [level] =
      feature.type === 'level' ? [feature] : archive.resolve(feature.properties.get('level_id'), 'level');
    const named = archive.resolve(level?.properties.get('building_ids'), 'building');
    const buildings = named.length || archive.all('building').length > 1 ? named : archive.all('building');
    return stricter(
      level && this.of(level),
      looser(
        this.context.work,
        buildings.map((one) => this.of(one)),
      ),
      looser(
        this.context.work,
        archive.all('venue').map((one) => this.of(one)),
      ),
    );
  }

  private read(feature: ImdfFeature): Restriction {
    const { id, type, category, properties } = feature;
    const warn: Warn = (message) => this.context.warn(id, message);
    const { start, end } = asObject(properties.get('validity'));
    const period = readPeriod(
      moment(start, '00:00', this.timeZone, warn),
      moment(end, '23:59', this.timeZone, warn),
      this.context.today(this.timeZone),
    );
    // A zone's validity is that of its restriction: works that are over close nothing.
    const isZone = type === 'geofence' || type === 'section';
    if (isZone && period.closed) return {};
    const hours = readHours(asText(properties.get('hours')), warn);
    const isTurnstile = /^turnstile/i.test(asText(properties.get('door.type')) ?? '');
    const direction =
      type === 'relationship' ? asText(properties.get('direction'))?.toLowerCase() : undefined;
    if (direction && !/^(un)?directed$/.test(direction))
      warn(`Its direction ${quote(direction)} is not understood, so it is used both ways.`);
    const access = who(feature, warn);
    return stricter(
      hours,
      isZone ? undefined : period,
      access,
      access.closed ? undefined : this.described(feature, warn),
      direction === 'directed' ? ONE_WAY : undefined,
      {
        closed: type === 'relationship' && isNever(hours.hours) ? 'closed' : undefined,
        stepFree:
          isTurnstile && !idsIn(properties.get('accessibility')).includes('wheelchair') ? false : undefined,
        checkpoint:
          isTurnstile && (category === 'pedestrian.transit' || this.isStation()) ? 'ticket' : undefined,
      },
    );
  }

  /** What a name such as "Staff Lift" or "Toilets (closed)" says, unless a restriction has said it already. */
  private described(feature: ImdfFeature, warn: Warn): Restriction {
    const { type, category } = feature;
    if (!['unit', 'opening', 'amenity', 'occupant', 'kiosk'].includes(type)) return {};
    const isTransport = /^(elevator|escalator|stairs|steps|ramp|movingwalkway)$/.test(category);
    const of = isTransport ? 'transport' : type === 'opening' || category === 'walkway' ? 'way' : 'place';
    return restrictionInNames(this.archive.names(feature), of, warn);
  }

  private isStation(): boolean {
    const { archive } = this;
    return [...archive.all('venue'), ...archive.all('building'), ...archive.all('unit')].some(
      ({ category }) => /^(transit|trainstation|platform)/.test(category),
    );
  }
}
