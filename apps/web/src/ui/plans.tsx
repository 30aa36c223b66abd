import type { ComponentChildren, JSX } from 'preact';
import { kind, texts } from '../language/language.js';
import { duration, quotedWords } from '../language/wording.js';
import { buttonsFor, remedies, type Button } from '../state/advice.js';
import { changeBetween } from '../trip/draft.js';
import { nameOfId } from '../state/names.js';
import type { Store } from '../state/store.js';
import { PlanCard } from './plan-card.js';
import { Steps } from './steps.js';

interface AdviceProps {
  store: Store;
  buttons: Button[];
  /** The first button is then the thing to do. */
  isUrgent?: boolean;
  children: ComponentChildren;
}

function Advice({ store, buttons, isUrgent, children }: AdviceProps): JSX.Element {
  return (
    <div class="advice">
      {children}
      {buttons.map(({ label, change }, i) => (
        <button
          key={label}
          class={isUrgent && !i ? 'button primary' : 'button'}
          onClick={() => store.change(change)}
        >
          {label}
        </button>
      ))}
    </div>
  );
}

/** The heading, and what stands under it. */
function contents(store: Store): [string, ComponentChildren] {
  const words = texts();
  const { asked, answer } = store.planned.value;
  const refusal = store.refusal.value;
  const adopt = store.adopt.bind(store);
  if (refusal) {
    const undo = { label: words.undo, change: changeBetween(store.draft.value, refusal.undo) };
    return [
      words.refused,
      <Advice store={store} buttons={[undo]} isUrgent>
        <p role="alert" lang="en">
          {refusal.message}
        </p>
      </Advice>,
    ];
  }
  if (!answer) return [words.plans, <p class="aside">{words.missing[store.missing.value ?? 'errand']}</p>];
  if (!answer.routes.length) {
    const advice = remedies(asked, answer.advice ?? [], adopt).map(({ reasons, buttons }, i) => (
      <Advice key={i} store={store} buttons={buttons} isUrgent>
        {reasons.map((reason) => (
          <p key={reason}>{reason}</p>
        ))}
      </Advice>
    ));
    return [words.noPlanYet, advice];
  }
  const readAs = answer.readAs?.filter(
    ({ keyword, word, ignored }) => ignored ?? kind(word).toLowerCase() !== keyword.toLowerCase(),
  );
  return [
    words.plans,
    <>
      {readAs?.map(({ keyword, word, also = [], ignored }) => (
        <p key={keyword} class="aside">
          {words.readAs(words.quoted(keyword), quotedWords([word, ...also]))}
          {ignored && ` ${words.passedOver(quotedWords(ignored))}`}
        </p>
      ))}
      {answer.exactMatches?.map(({ keyword, partition, time, change }) => (
        <Advice key={keyword} store={store} buttons={buttonsFor(asked, change, adopt)}>
          <p>
            {words.exactMatch(
              quotedWords([keyword]),
              nameOfId(store, partition),
              time ? duration(time) : undefined,
            )}
          </p>
        </Advice>
      ))}
      {!answer.proven && <p class="aside">{answer.provisional ? words.stillSearching : words.cutShort}</p>}
      <div class="cards">
        {answer.routes.map((_, index) => (
          <PlanCard key={index} store={store} answer={answer} index={index} />
        ))}
      </div>
      <Steps store={store} />
    </>,
  ];
}

export function Plans({ store }: { store: Store }): JSX.Element {
  const [title, body] = contents(store);
  return (
    <>
      <h2 class={title === texts().plans ? 'heading' : 'question'} tabIndex={-1} data-lands-focus>
        {title}
      </h2>
      {body}
    </>
  );
}
