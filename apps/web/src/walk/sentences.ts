// Puts what the follower says into the page's language.
import type { Cause, ErrandStatus, Notice, Question, Shop, WayOut } from '@tikrq/following';
import { texts } from '../language/language.js';
import { walkTexts } from '../language/walk/index.js';
import { capital, duration, quotedWords } from '../language/wording.js';
import { nameOfId, placeBehind } from '../state/names.js';
import type { Progress, Store } from '../state/store.js';

export function shopName(store: Store, { partition, name }: Shop): string {
  return name ?? nameOfId(store, partition);
}

/** The name of an errand's shop, which says so if it is only similar to what was asked for. */
export function shopFor(store: Store, { substitutes }: Progress, word: string, shop: Shop): string {
  const name = shopName(store, shop);
  return substitutes.includes(word) ? walkTexts().onlySimilar(name, quotedWords([word])) : name;
}

function placeName(store: Store, id: string): string {
  const behind = placeBehind(store, id);
  return behind ? walkTexts().doorTo(behind) : nameOfId(store, id);
}

/** A clause, such as "Atrium lift is closed". */
function because(store: Store, { reason, place, soon }: Cause, shop?: Shop): string {
  const name = shop && shop.partition === place ? shopName(store, shop) : place && placeName(store, place);
  return walkTexts().cause[soon ? 'closesSoon' : reason](name ?? '');
}

export function noticeText(store: Store, progress: Progress, notice: Notice): string {
  const { errands, target } = progress;
  const words = walkTexts().notice;
  const word = 'errand' in notice ? quotedWords([errands[notice.errand].word]) : '';
  switch (notice.kind) {
    case 'left-out': {
      const { cause, shop } = notice;
      const isOnTheWay = shop && cause.place && cause.place !== shop.partition;
      const why = because(store, cause, shop);
      return isOnTheWay ? words.cutOff(why, shopName(store, shop)) : words.leftOut(why, word);
    }
    case 'moved': {
      const { cause, shop, errand } = notice;
      const instead = shopFor(store, progress, errands[errand].word, notice.instead);
      return cause
        ? words.moved(because(store, cause, shop), word, instead)
        : walkTexts().swap(instead, shopName(store, shop));
    }
    case 'back':
      return words.back(shopFor(store, progress, errands[notice.errand].word, notice.shop), word);
    case 'detour':
      return notice.cause ? words.detour(because(store, notice.cause)) : words.quicker;
    case 'wait':
      return words.wait(
        placeBehind(store, notice.place) ?? nameOfId(store, notice.place),
        duration(notice.seconds),
      );
    case 'closed':
    case 'shut':
      return words[notice.kind](placeName(store, notice.place));
    case 'no-way':
      return notice.cause.place && target
        ? words.cutOff(because(store, notice.cause), nameOfId(store, target))
        : texts().noWayOn;
    case 'new-venue':
      return notice.lostTarget ? words.lostTarget : words.newVenue;
  }
}

/** Where an errand is planned, unless its word says that, or why it is left out. */
export function errandNote(
  store: Store,
  progress: Progress,
  { word, state, shop, cause }: ErrandStatus,
): string {
  if (cause) return walkTexts().leftOut(because(store, cause, shop));
  const name = state === 'planned' && shop ? shopFor(store, progress, word, shop) : '';
  return name.toLowerCase() === word.toLowerCase() ? '' : name;
}

export function optionLabel(
  store: Store,
  question: Question,
  { shop, adds }: Question['options'][number],
): string {
  const walk = walkTexts();
  const isSame = shop.partition === question.shop.partition;
  const action = !isSame ? walk.goTo : question.kind === 'passed' ? walk.goBackTo : walk.waitFor;
  return walk.adding(action(shopName(store, shop)), duration(Math.max(60, adds)));
}

/** All that a way out changes, and what that saves. */
export function wayOutLabel(
  store: Store,
  { saves, skips, swaps, order, target, leavesQueue }: WayOut,
): string {
  const { action, and, saving } = texts();
  const walk = walkTexts();
  const parts = [
    leavesQueue && walk.leaveQueue,
    skips.length && action.skip(quotedWords(skips)),
    ...swaps.map(({ word, shop, instead, similar }) => {
      const swap = walk.swap(shopName(store, instead), shopName(store, shop));
      return similar ? walk.onlySimilar(swap, quotedWords([word])) : swap;
    }),
    order && walk.inOrder(quotedWords(order)),
    target && walk.endAt(nameOfId(store, target)),
  ];
  return saving(capital(parts.filter(Boolean).join(and) || walk.otherWay), duration(saves));
}
