import { directions, type RouteOptions } from '@tikrq/directions';
import type { Answer, Position, Query, QueryChange, Route, Stop, Venue } from '@tikrq/planner';
import { formatDuration } from '@tikrq/time-model';
import { describeGap } from './gap.js';

function nameOf({ partitions }: Venue, id: string): string {
  const { name, category } = partitions.find((partition) => partition.id === id) ?? {};
  return name?.trim() || category || id;
}

/** With its level, and its id where another on that level has the same name. */
function describePlace(venue: Venue, { partition, level }: Pick<Position, 'partition' | 'level'>): string {
  const levelName = venue.levels.find(({ id }) => id === level)?.name ?? `level ${level}`;
  const name = nameOf(venue, partition);
  const hasTwin = venue.partitions.some(
    (other) => other.name?.trim() === name && other.level === level && other.id !== partition,
  );
  return `${name} (${levelName}${hasTwin ? `, ${partition}` : ''})`;
}

function describeStop(venue: Venue, stop: Stop): string {
  const similar = (stop.substitutes ?? []).map(({ keyword }) => keyword);
  const served = [
    ...stop.keywords.filter((keyword) => !similar.includes(keyword)),
    ...similar.map((keyword) => `no ${keyword}; similar: ${nameOf(venue, stop.partition)}`),
  ];
  const when = stop.arriveAt?.slice(11) ?? `after ${formatDuration(stop.arrival)}`;
  return `${describePlace(venue, stop)}: ${served.join(', ')} · ${when}${stop.duration ? `, for ${formatDuration(stop.duration)}` : ''}`;
}

function describeRoute(venue: Venue, { timeLimit }: Query, route: Route, number: number): string[] {
  const { walking, riding, stops } = route.split;
  const heading = [
    formatDuration(route.time),
    route.arriveAt && `done at ${route.arriveAt.slice(11)}`,
    timeLimit !== undefined && `${formatDuration(timeLimit - route.time)} to spare`,
    route.stops.length > 0 && `cost ${+route.cost.toFixed(3)}, relevance ${+route.relevance.toFixed(2)}`,
    route.score !== undefined && `score ${+route.score.toFixed(3)}`,
  ];
  const queued = route.path.reduce((sum, step) => sum + (step.queued ?? 0), 0);
  const waited = route.path.reduce((sum, step) => sum + (step.waited ?? 0), 0);
  const wait = route.stops.some(({ appointment }) => appointment) ? 'waiting' : 'waiting for an opening';
  const split = [
    `walking ${formatDuration(walking)}, riding ${formatDuration(riding)}, stops ${formatDuration(stops)}`,
    ...(queued ? [`queues ${formatDuration(queued)}`] : []),
    ...(waited ? [`${wait} ${formatDuration(waited)}`] : []),
  ];
  return [
    `Plan ${number}: ${heading.filter(Boolean).join(' · ')}`,
    ...route.stops.map((stop, i) => `  ${i + 1}. ${describeStop(venue, stop)}`),
    ...(route.skipped?.length ? [`  Skipped: ${route.skipped.join(', ')}`] : []),
    ...(route.target ? [`  Ends at ${describePlace(venue, route.target)}`] : []),
    `  ${split.join(', ')}`,
    '',
  ];
}

function describeReadings({ readAs = [] }: Answer): string[] {
  return readAs.map(({ keyword, word, also = [], ignored = [] }) => {
    const passedOver = ignored.length ? `, without "${ignored.join('", "')}"` : '';
    return `Read "${keyword}" as "${[word, ...also].join('", "')}"${passedOver}.`;
  });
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
export function describePlans(
  venue: Venue,
  query: Query,
  answer: Answer,
  { route: chosen = 0, language }: RouteOptions = {},
): string[] {
  const notes = describeReadings(answer);
  notes.push(...(answer.unmatched ?? []).map((word) => `Nothing here serves "${word}", so it is skipped.`));
  notes.push(...(answer.exactMatches ?? []).map(({ message }) => message));
  if (!answer.proven)
    notes.push(
      'Not proven best: the search was cut short. These plans do fit.',
      ...describeGap(query, answer),
    );
  const counters = Object.entries(answer.stats.counters ?? {}).map(([name, count]) => `${name} ${count}`);
  return [
    ...notes,
    ...(notes.length ? [''] : []),
    ...answer.routes.flatMap((route, i) => describeRoute(venue, query, route, i + 1)),
    `The way for plan ${chosen + 1}:`,
    ...directions(venue, answer, { route: chosen, language }).map(({ text }) => `  ${text}`),
    ...(counters.length ? ['', `Counters: ${counters.join(', ')}`] : []),
  ];
}
