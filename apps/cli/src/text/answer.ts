import { directions } from '@tikrq/directions';
import type { Answer, Query, QueryChange, Route, Stop, Venue } from '@tikrq/planner';
import { formatDuration } from '@tikrq/time-model';

function describeStop(venue: Venue, stop: Stop): string {
  const level = venue.levels.find(({ id }) => id === stop.level)?.name ?? `level ${stop.level}`;
  const name =
    stop.name?.trim() || venue.partitions.find(({ id }) => id === stop.partition)?.category || stop.partition;
  const similar = (stop.substitutes ?? []).map(({ keyword }) => keyword);
  const served = [
    ...stop.keywords.filter((keyword) => !similar.includes(keyword)),
    ...similar.map((keyword) => `no ${keyword}; similar: ${name}`),
  ];
  const when = stop.arriveAt?.slice(11) ?? `after ${formatDuration(stop.arrival)}`;
  const hasTwin = venue.partitions.some(
    (other) => other.name === stop.name && other.level === stop.level && other.id !== stop.partition,
  );
  return `${name} (${level}${stop.name && hasTwin ? `, ${stop.partition}` : ''}): ${served.join(', ')} · ${when}${stop.duration ? `, for ${formatDuration(stop.duration)}` : ''}`;
}

function describeRoute(venue: Venue, { timeLimit }: Query, route: Route, number: number): string[] {
  const { walking, riding, stops, waiting } = route.split;
  const heading = [
    formatDuration(route.time),
    route.arriveAt && `done at ${route.arriveAt.slice(11)}`,
    timeLimit !== undefined && `${formatDuration(timeLimit - route.time)} to spare`,
    route.stops.length > 0 && `cost ${+route.cost.toFixed(3)}, relevance ${+route.relevance.toFixed(2)}`,
  ];
  const split = `walking ${formatDuration(walking)}, riding ${formatDuration(riding)}, stops ${formatDuration(stops)}`;
  return [
    `Plan ${number}: ${heading.filter(Boolean).join(' · ')}`,
    ...route.stops.map((stop, i) => `  ${i + 1}. ${describeStop(venue, stop)}`),
    `  ${split}${waiting ? `, waiting for an opening ${formatDuration(waiting)}` : ''}`,
    '',
  ];
}

function describeReadings({ readAs = [] }: Answer): string[] {
  return readAs.map(
    ({ keyword, word, also = [] }) => `Read "${keyword}" as "${[word, ...also].join('", "')}".`,
  );
}

/** Why nothing fits. `commandFor` gives the command that follows a piece of advice. */
export function describeNoRoute(answer: Answer, commandFor: (change: QueryChange) => string): string[] {
  return [
    ...describeReadings(answer),
    answer.proven
      ? 'No route fits.'
      : 'No route was found, but the search ran out of its budget: raise --budget.',
    ...(answer.advice ?? [])
      .filter(({ code }) => answer.proven || code !== 'out-of-budget')
      .flatMap(({ message, change }) => [
        `  ${message}`,
        ...(change ? [`    Try: ${commandFor(change)}`] : []),
      ]),
  ];
}

/** The plans, then the way for one of them, counted from 0. */
export function describePlans(venue: Venue, query: Query, answer: Answer, chosen: number): string[] {
  const notes = describeReadings(answer);
  notes.push(...(answer.exactMatches ?? []).map(({ message }) => message));
  if (!answer.proven) notes.push('Not proven best: the search ran out of its budget. These plans do fit.');
  const counters = Object.entries(answer.stats.counters ?? {}).map(([name, count]) => `${name} ${count}`);
  return [
    ...notes,
    ...(notes.length ? [''] : []),
    ...answer.routes.flatMap((route, i) => describeRoute(venue, query, route, i + 1)),
    `The way for plan ${chosen + 1}:`,
    ...directions(venue, answer, { route: chosen }).map(({ text }) => `  ${text}`),
    ...(counters.length ? ['', `Counters: ${counters.join(', ')}`] : []),
  ];
}
