import type { Route } from '@tikrq/indoor-graph';
import { Flag, Tag } from 'lucide-preact';
import type { JSX } from 'preact';
import { changeBetween, inWholeMinutes, withWord, wordOf } from '../state/query.js';
import type { Store } from '../state/store.js';
import { adviceLabel, duration } from '../state/wording.js';
import { Steps } from './steps.js';

const PARTS = [
  ['walking', 'walk'],
  ['riding', 'ride'],
  ['stops', 'at stops'],
  ['waiting', 'wait'],
] as const;

/** What sets a plan apart from the others. */
function distinction(routes: readonly Route[], route: Route): string | undefined {
  if (routes.length < 2) return undefined;
  const leads = (measure: (route: Route) => number): boolean =>
    routes.every((other) => other === route || measure(route) < measure(other) - 1e-6);
  if (route === routes[0]) return 'Top pick';
  if (leads(({ time }) => time)) return 'Fastest';
  if (leads(({ staticCost }) => staticCost)) return 'Cheapest';
  return leads(({ relevance }) => -relevance) ? 'Best match' : undefined;
}

function Card({ store, index }: { store: Store; index: number }): JSX.Element {
  const { query, answer, instructions } = store.planned.value;
  const route = answer.routes[index];
  const parts = PARTS.filter(([part]) => route.split[part] >= 0.5);
  const stops = instructions[index].filter((step) => step.kind === 'stop');
  const end = route.target && instructions[index].find((step) => step.kind === 'arrive');
  const onlyQueues = route.path.every(({ waited }) => !waited);
  const badge = distinction(answer.routes, route);
  const spare = (query.timeLimit ?? NaN) - route.time;
  return (
    <button class="card" aria-pressed={store.chosen.value === index} onClick={() => store.choose(index)}>
      <span class="card-head">
        <b class="card-time">{duration(route.time)}</b>
        {route.arriveAt && <span class="card-clock">till {route.arriveAt.slice(11, 16)}</span>}
        {badge && <span class="badge">{badge}</span>}
        {spare >= 0 && <span class={spare < 120 ? 'spare tight' : 'spare'}>{duration(spare)} spare</span>}
      </span>
      {stops.map(({ number, name, keywords, substitutes, level }) => (
        <span key={number} class="card-stop">
          <span class="pin stop">{number}</span>
          <span>
            <b>{name}</b>{' '}
            <small>
              {keywords
                .filter((word) => word.toLowerCase() !== name.toLowerCase())
                .map((word) => (substitutes.includes(word) ? `similar to ${word}` : word))
                .join(', ')}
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
          <small>Leaves out {route.skipped.join(', ')}</small>
        </span>
      )}
      <span class="split" aria-hidden="true">
        {parts.map(([part]) => (
          <span key={part} class={part} style={{ flexGrow: route.split[part] }} />
        ))}
        {spare > 0 && <span style={{ flexGrow: spare }} />}
      </span>
      <span class="split-key">
        {parts.map(([part, label]) => (
          <span key={part} class={part}>
            {duration(route.split[part])} {part === 'waiting' && onlyQueues ? 'queue' : label}{' '}
          </span>
        ))}
        {answer.routes.some(({ staticCost }) => staticCost > 0) && (
          <span class="price" title="The sum of the stops’ costs">
            <Tag size={12} role="img" aria-label="Cost" /> {+route.staticCost.toFixed(2)}
          </span>
        )}
      </span>
    </button>
  );
}

function NoPlan({ store }: { store: Store }): JSX.Element {
  const { query, answer } = store.planned.value;
  return (
    <div class="no-plan">
      <h2>No plan fits yet</h2>
      {answer.advice?.map((advice, i) => {
        const { message, change, keyword, suggestions = [] } = advice;
        const others = suggestions
          .filter((word) => !change?.keywords?.map(wordOf).includes(word))
          .map((word) => ({
            keywords: withWord(query.keywords, query.keywords.map(wordOf).indexOf(keyword ?? ''), word),
          }));
        return (
          <div key={i} class="advice">
            <p>{message}</p>
            {[...(change ? [inWholeMinutes(change)] : []), ...others].map((each, n) => (
              <button key={n} class={n ? 'button' : 'button primary'} onClick={() => store.change(each)}>
                {adviceLabel(query, each)}
              </button>
            ))}
          </div>
        );
      })}
    </div>
  );
}

export function Plans({ store }: { store: Store }): JSX.Element {
  const { query, answer } = store.planned.value;
  if (store.refusal.value) {
    return (
      <div class="no-plan">
        <h2>That cannot be planned</h2>
        <div class="advice">
          <p role="alert">{store.refusal.value}</p>
          <button
            class="button primary"
            onClick={() => store.change(changeBetween(store.query.value, query))}
          >
            Undo
          </button>
        </div>
      </div>
    );
  }
  if (!answer.routes.length) return <NoPlan store={store} />;
  return (
    <>
      <h2 class="heading">Plans</h2>
      {answer.readAs?.map(({ keyword, word, also = [] }) => (
        <p key={keyword} class="aside">
          “{keyword}” is read as “{[word, ...also].join('”, “')}”.
        </p>
      ))}
      {answer.exactMatches?.map(({ keyword, message, change }) => (
        <div key={keyword} class="advice">
          <p>{message}</p>
          {change && (
            <button class="button" onClick={() => store.change(inWholeMinutes(change))}>
              {adviceLabel(query, inWholeMinutes(change))}
            </button>
          )}
        </div>
      ))}
      {!answer.proven && (
        <p class="aside">The search was cut short. These plans fit, but better ones may exist.</p>
      )}
      <div class="cards">
        {answer.routes.map((_, index) => (
          <Card key={index} store={store} index={index} />
        ))}
      </div>
      <Steps store={store} />
    </>
  );
}
