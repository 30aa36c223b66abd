import { quote } from '@tikrq/indoor-graph';
import type { FullKeyword, Query, Venue } from '@tikrq/planner';
import type { UnreadPart } from '@tikrq/sentences';
import { formatDuration } from '@tikrq/time-model';
import { fullKeyword } from '@tikrq/variants';
import { PROGRAM } from './command.js';

const MOST_NAMED = 3;

const PROBLEMS: Record<UnreadPart['reason'], string> = {
  unknown: 'Not understood',
  'not-here': 'Not at this venue',
  ambiguous: 'Fits several places',
  passed: 'That time has passed',
};

export function describeUnread(unread: readonly UnreadPart[]): string[] {
  return unread.map(({ text, reason, suggestions }) => {
    const hint = suggestions ? ` Did you mean ${suggestions.map(quote).join(' or ')}?` : '';
    return `${PROBLEMS[reason]}: "${text}".${hint}`;
  });
}

/** "A or B", or the first few and how many more. */
function listPlaces({ partitions }: Venue, places: readonly unknown[]): string {
  const nameOf = (place: unknown): string => {
    if (typeof place !== 'string') return 'the given point';
    const { name, category } = partitions.find(({ id }) => id === place) ?? {};
    return name ?? category ?? place;
  };
  const names = [...new Set(places.map(nameOf))];
  const shown =
    names.length > MOST_NAMED
      ? [...names.slice(0, MOST_NAMED - 1), `${names.length - MOST_NAMED + 1} others`]
      : names;
  return shown.join(', ').replace(/, (?=[^,]*$)/, shown.length > 1 ? ' or ' : ', ');
}

function describeWindow({ notBefore, notAfter }: FullKeyword): string {
  const [from, to] = [notBefore, notAfter].map((time) =>
    typeof time === 'number' ? `+${formatDuration(time)}` : time?.slice(11, 16),
  );
  return from && from === to
    ? `at ${from}`
    : [from && `from ${from}`, to && `by ${to}`].filter(Boolean).join(' ');
}

function describeErrand(venue: Venue, errand: FullKeyword): string {
  const { word, at, notAt, optional, after, stay } = errand;
  const conditions = [
    Array.isArray(at) && `at ${listPlaces(venue, at)}`,
    notAt && `not at ${listPlaces(venue, notAt)}`,
    after?.length && `after ${after.join(', ')}`,
    stay && `for ${formatDuration(stay)}`,
    describeWindow(errand),
    optional && 'if there is time',
  ].filter(Boolean);
  return `  - ${word}${conditions.length ? `: ${conditions.join('; ')}` : ''}`;
}

/** What was not read of a sentence, and then the trip that is planned for it. */
export function describeUnderstood(venue: Venue, query: Query, unread: readonly UnreadPart[]): string[] {
  const { source, target, keywords, timeLimit, stepFree, avoid } = query;
  const several = target && typeof target === 'object' ? target : undefined;
  const end =
    several && 'nearest' in several
      ? `the nearest ${several.nearest}`
      : target && listPlaces(venue, several && 'anyOf' in several ? several.anyOf : [target]);
  const trip = [
    `from ${listPlaces(venue, [source])}${end ? ` to ${end}` : ''}`,
    timeLimit !== undefined && `within ${formatDuration(timeLimit)}`,
    stepFree && 'step-free',
    avoid && `with no ${avoid.join(' or ')}`,
  ];
  return [
    ...describeUnread(unread),
    `Understood: ${trip.filter(Boolean).join(', ')}${keywords.length ? ':' : '.'}`,
    ...keywords.map((keyword) => describeErrand(venue, fullKeyword(keyword))),
    '',
  ];
}

export const describeNothingRead = (unread: readonly UnreadPart[]): string[] => [
  ...describeUnread(unread),
  `There is no errand and no place to go. "${PROGRAM} places" lists what can be asked for.`,
];
