import { commonest, groupBy } from '../collections.js';
import { clipped } from '../text.js';
import type { Recorded } from './recorded.js';

/** What a feature is, as far as an unread property of it matters. `ways` are footways and hallways. */
export type Bearer = 'ways' | 'doors' | 'transports' | 'places';

/** A tag or property that features in the venue have, and that nothing read. */
export interface UnreadProperty {
  on: Bearer;
  key: string;
  /** The features that have it. */
  features: string[];
  /** Its commonest values, at most ten. */
  values: { value: string; count: number }[];
  /** False for those that only keep a map's books, and for a place's unless they look like hours or a closure. */
  mayAffectRoutes: boolean;
}

export interface Watched {
  id: string;
  on: Bearer;
  properties: Recorded<unknown>;
}

const MOST_VALUES = 10;
/** A hole in this list costs only a needless line: it decides what is shown first, and never what is listed. */
const BOOKKEEPING =
  /^(@|(source|check_date|survey|wikidata|wikipedia|wikimedia_commons|mapillary|panoramax|image|created|updated|modified|last_edit\w*|shape)([:_]|$))|^(id|[fg]id|objectid|ogc_fid|globalid|osm_\w+|(other|all)_tags|feature_type|display_point|address_id|correlation_id|version|timestamp|changeset|uid|user|colou?r|fill(-.*)?|stroke(-.*)?|style|icon)$/i;

const RESTRICTING_KEY = /hours|^(open|clos|vacan|occupied|active|access)/i;
/** Times of day, or a word for a closure. */
const RESTRICTING_VALUE =
  /^(?!\d{4}-)(.{0,30}\b\d\d?(:\d\d| ?[ap]m)\b|(temporarily )?(closed|vacant|private|staff only|out of \w+)$)/i;

/** A value as text. Empty for one that says nothing, such as null or an empty list. */
function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).filter(Boolean).join(';');
  if (value === null || value === undefined) return '';
  return typeof value === 'object' ? textOf(Object.values(value)) : String(value).trim();
}

/** Lists what nothing read, the keys that most features have first. */
export function listUnread(watched: readonly Watched[]): UnreadProperty[] {
  const cells = watched.flatMap(({ id, on, properties }) =>
    properties.unread().map(([key, value]) => ({ id, on, key, value: clipped(textOf(value)) })),
  );
  const columns = groupBy(
    cells.filter(({ value }) => value),
    ({ on, key }) => `${on} ${key}`,
  );
  return [...columns.values()]
    .sort((a, b) => b.length - a.length)
    .map((column) => {
      const [{ on, key }] = column;
      return {
        on,
        key: clipped(key),
        features: column.map(({ id }) => id),
        values: commonest(column.map(({ value }) => value))
          .slice(0, MOST_VALUES)
          .map(([value, count]) => ({ value, count })),
        mayAffectRoutes:
          !BOOKKEEPING.test(key) &&
          (on !== 'places' ||
            RESTRICTING_KEY.test(key) ||
            column.some(({ value }) => RESTRICTING_VALUE.test(value))),
      };
    });
}
