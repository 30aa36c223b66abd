import { LITTLE_TO_SPARE } from '@tikrq/following';
import type { Route } from '@tikrq/indoor-graph';
import type { Answer } from '@tikrq/planner';
import { Flag, Tag } from 'lucide-preact';
import type { JSX } from 'preact';
import { kind, texts } from '../language/language.js';
import { duration, timeSeenFrom } from '../language/wording.js';
import type { Store } from '../state/store.js';

const PARTS = ['walking', 'riding', 'stops', 'waiting'] as const;

/** What sets a plan apart from the others. */
function distinction(routes: readonly Route[], route: Route): string | undefined {
  if (routes.length < 2) return undefined;
  const { badge } = texts();
  const leads = (measure: (route: Route) => number): boolean =>
    routes.every((other) => other === route || measure(route) < measure(other) - 1e-6);
  if (route === routes[0]) return badge.top;
  if (leads(({ time }) => time)) return badge.fastest;
  if (leads(({ staticCost }) => staticCost)) return badge.cheapest;
  return leads(({ relevance }) => -relevance) ? badge.match : undefined;
}

export function PlanCard({
  store,
  answer,
  index,
}: {
  store: Store;
  answer: Answer;
  index: number;
}): JSX.Element {
  const words = texts();
  const { asked, instructions } = store.planned.value;
  const route = answer.routes[index];
  const parts = PARTS.filter((part) => route.split[part] >= 0.5);
  const stops = instructions[index].filter((step) => step.kind === 'stop');
  const end = route.target && instructions[index].find((step) => step.kind === 'arrive');
  const onlyQueues = route.path.every(({ waited }) => !waited);
  const badge = distinction(answer.routes, route);
  const spare = (asked.timeLimit ?? NaN) - route.time;
  return (
    <button class="card" aria-pressed={store.chosen.value === index} onClick={() => store.choose(index)}>
      <span class="card-head">
        <b class="card-time">{duration(route.time)}</b>
        {route.arriveAt && (
          <span class="card-clock">{words.till(timeSeenFrom(asked.departAt, route.arriveAt))}</span>
        )}
        {badge && <span class="badge">{badge}</span>}
        {spare >= 0 && (
          <span class={spare < LITTLE_TO_SPARE ? 'spare tight' : 'spare'}>
            {words.spare(duration(spare))}
          </span>
        )}
      </span>
      {stops.map(({ number, name, keywords, substitutes, level }) => (
        <span key={number} class="card-stop">
          <span class="pin stop">{number}</span>
          <span>
            <b>{name}</b>{' '}
            <small>
              {keywords
                .filter((word) => word.toLowerCase() !== name.toLowerCase())
                .map((word) => (substitutes.includes(word) ? words.similarTo(word) : word))
                .join(words.comma)}
            </small>
          </span>
          {level !== answer.source.level && <small class="card-level">{store.map.levelName(level)}</small>}
        </span>
      ))}
      {end && (
        <span class="card-stop">
          <span class="pin arrive">
            <Flag size={13} />
          </span>
          <b>{end.name ?? store.map.levelName(end.level)}</b>
          {end.level !== answer.source.level && (
            <small class="card-level">{store.map.levelName(end.level)}</small>
          )}
        </span>
      )}
      {!!route.skipped?.length && (
        <span class="card-stop">
          <small>{words.leavesOut(route.skipped.map(kind).join(words.comma))}</small>
        </span>
      )}
      <span class="split" aria-hidden="true">
        {parts.map((part) => (
          <span key={part} class={part} style={{ flexGrow: route.split[part] }} />
        ))}
        {spare > 0 && <span style={{ flexGrow: spare }} />}
      </span>
      <span class="split-key">
        {parts.map((part) => (
          <span key={part} class={part}>
            {duration(route.split[part])}{' '}
            {words.split[part === 'waiting' && onlyQueues ? 'queue' : part]}{' '}
          </span>
        ))}
        {answer.routes.some(({ staticCost }) => staticCost > 0) && (
          <span class="price" title={words.cost}>
            <Tag size={12} role="img" aria-label={words.cost} /> {+route.staticCost.toFixed(2)}
          </span>
        )}
      </span>
    </button>
  );
}
