import type { Question, Report } from '@tikrq/following';
import { Info, TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { texts } from '../language/language.js';
import { walkTexts } from '../language/walk/index.js';
import { capital, duration, quotedWords } from '../language/wording.js';
import type { Progress, Store } from '../state/store.js';
import { noticeText, optionLabel, shopFor, shopName, wayOutLabel } from '../walk/sentences.js';
import type { Walker } from '../walk/walker.js';

const MORE_SECONDS = 600;

export interface WalkProps {
  store: Store;
  walker: Walker;
  progress: Progress;
}

export function Warning({ store, walker, progress: { spare = 0, wayOut } }: WalkProps): JSX.Element {
  const words = texts();
  // Rounded, so that a screen reader does not say it again at each tick.
  const sentence =
    spare < 0
      ? words.late(duration(Math.ceil(-spare / 60) * 60))
      : words.timeIsShort(duration(Math.ceil(spare / 30) * 30));
  return (
    <div class={spare < 0 ? 'warning-box late' : 'warning-box'}>
      <p role="alert">
        <TriangleAlert size={20} />
        <span>
          {sentence} {!wayOut && words.nothingToSkip}
        </span>
      </p>
      {wayOut && (
        <button class="button primary" onClick={() => void walker.update({ accept: true })}>
          {wayOutLabel(store, wayOut)}
        </button>
      )}
      <button class="button" onClick={() => void walker.update({ moreTime: MORE_SECONDS })}>
        {words.moreTime(duration(MORE_SECONDS))}
      </button>
    </div>
  );
}

function Answers({ store, walker, progress, question }: WalkProps & { question: Question }): JSX.Element {
  const { action } = texts();
  const walk = walkTexts();
  const { kind, errand: index, shop, options } = question;
  const errand = progress.errands[index];
  const word = quotedWords([errand.word]);
  const answer = (
    label: string,
    reply: Omit<NonNullable<Report['errand']>, 'index'>,
    isFirst = false,
  ): JSX.Element => (
    <button
      key={label}
      class={isFirst ? 'button primary' : 'button'}
      onClick={() => void walker.update({ errand: { index, ...reply } })}
    >
      {capital(label)}
    </button>
  );
  const planned = errand.state === 'planned' && errand.shop;
  return (
    <>
      {kind === 'passed' && <p>{walk.isItDone(word, shopName(store, shop))}</p>}
      {kind === 'passed' && answer(walk.itIsDone, { mark: 'done' }, true)}
      {planned &&
        answer(walk.goTo(shopFor(store, progress, errand.word, planned)), { mark: 'planned' }, true)}
      {answer(action.skip(word), { mark: 'skipped' }, kind === 'shut' && !planned)}
      {options.map((option) =>
        answer(optionLabel(store, question, option), { mark: 'planned', at: option.shop.partition }),
      )}
    </>
  );
}

/** What has changed without the visitor's asking, and what only they can decide. The region is always there, so that it is read out. */
export function News(props: WalkProps): JSX.Element {
  const { store, progress } = props;
  const { notices, questions } = progress;
  const box = useRef<HTMLDivElement>(null);
  const count = notices.length + questions.length;
  // The visitor may have scrolled down to the errands.
  useEffect(
    () => void (count && box.current?.scrollIntoView({ block: 'nearest' })),
    [JSON.stringify([notices, questions])],
  );
  return (
    <div ref={box} class={count > 0 ? 'warning-box news' : 'unseen'} role="status">
      {notices.map((notice) => {
        const sentence = capital(noticeText(store, progress, notice));
        return (
          <p key={sentence}>
            <Info size={20} />
            <span>{sentence}</span>
          </p>
        );
      })}
      {questions.map((question) => (
        <Answers key={question.errand} {...props} question={question} />
      ))}
    </div>
  );
}
