import { useEffect, useState } from 'preact/hooks';
import type { DatasheetPlace } from '../../../datasheet/review/review-notes.js';
import type { Confidence } from '../../../test-plan/schema/profile.js';
import type { Doubts } from '../../panels/doubts.js';
import type { ItemView, ReviewView } from '../../panels/review-view.js';
import { post, request } from '../shared/requests.js';
import { stepOf, STEPS, type Step } from './steps.js';
import { useTyped, type Typed } from './use-typed.js';

/** The state of the review page, and all that can be done on it. */
export interface Review extends Typed {
  api: string;
  view: ReviewView;
  isEditable: boolean;
  /** With the one that is being added. */
  items: ItemView[];
  step: Step;
  /** Left out in a step that has no items. */
  item?: ItemView;
  /** What the datasheet is turned to. It is a new object each time that it is asked for. */
  place?: DatasheetPlace & { isMarked?: boolean };
  /** The datasheet's page that is in view. */
  page: number;
  /** What was last said of an interval's edges, which is offered for the next. "Not sure" never is. */
  basis?: Confidence;
  isSettled: (item: ItemView) => boolean;
  /** Takes the key of an item or of a limit that can be added, or a step. */
  open: (key: string) => void;
  move: (by: 1 | -1) => void;
  show: (place: DatasheetPlace) => void;
  setPage: (page: number) => void;
  /** Gives the doubts that kept it from being saved. There are none once the reviewer is sure. */
  confirm: (item: ItemView, value: object, isSure: boolean) => Promise<string[]>;
  confirmPlain: (items: ItemView[]) => Promise<void>;
  remove: (item: ItemView, reason: string) => Promise<void>;
  /** Any other step, which leaves the page where it is. */
  send: (action: 'signal' | 'finish' | 'reopen', body?: object) => Promise<void>;
  attach: (datasheet: File) => Promise<void>;
}

const STEP_MARK = 'step-';

export function stepKey(step: Step): string {
  return STEP_MARK + step;
}

function isSaved({ state }: ItemView): boolean {
  return state === 'confirmed' || state === 'removed';
}

function newItem({ addable }: ReviewView, key: string): ItemView | undefined {
  const [kind, id = ''] = key.split('.') as [ItemView['kind'], string?];
  const interval = { title: id.replaceAll('_', ' ').toUpperCase(), units: ['ms', 's', 'µs', 'frames'] };
  const known = kind === 'sequence' && id !== '' ? interval : addable.find((one) => one.key === key);
  return known && { ...known, key, kind, id, value: undefined, state: 'open', flags: [], isFlagged: false };
}

export function useReview(api: string, first: ReviewView): Review {
  const isEditableIn = ({ isDraft, isShipped, base }: ReviewView): boolean => isDraft && !isShipped && !base;
  const [view, setView] = useState(first);
  const [key, setKey] = useState(() => {
    const start = isEditableIn(first) ? first.items.find((one) => !isSaved(one)) : first.items[0];
    return location.hash.slice(1) || (start?.key ?? stepKey('finish'));
  });
  const [asked, setAsked] = useState<Review['place']>();
  const [page, setPage] = useState(1);
  const [basis, setBasis] = useState<Confidence>();
  const typed = useTyped(api);
  const isEditable = isEditableIn(view);

  const saved = view.items.find((one) => one.key === key);
  const added = saved || !isEditable ? undefined : newItem(view, key);
  const items = added ? [...view.items, added] : view.items;
  const item = saved ?? added;
  const step = item ? stepOf(item) : (STEPS.find((one) => stepKey(one) === key) ?? 'finish');
  const isSettled = (one: ItemView): boolean => isSaved(one) && typed.typedFor(one) === undefined;

  useEffect(() => {
    history.replaceState(null, '', `#${key}`);
    const unreadSequence = view.items.find((one) => one.key === 'checklist.sequence')?.place;
    // A limit that is being added has no place, so the page that was being read stays.
    if (item?.place) setAsked({ ...item.place, isMarked: step !== 'panel' && item.kind !== 'reliability' });
    else if (key === stepKey('sequence') && unreadSequence) setAsked({ ...unreadSequence });
    else setAsked((before) => (added ? before : undefined));
  }, [key]);

  /** Shows the answer, and goes on to the next item that is not settled. */
  const goOn = (answer: ReviewView, done: ItemView[]): void => {
    done.forEach((one) => typed.type(one, undefined));
    const from = answer.items.findIndex((one) => one.key === key);
    const ahead = [...answer.items.slice(from + 1), ...answer.items.slice(0, from + 1)];
    const next = ahead.find((one) => !isSaved(one) || (!done.some((own) => own.key === one.key) && !isSettled(one)));
    setView(answer);
    setKey(next?.key ?? stepKey('finish'));
  };
  const settle = async (action: string, body: object, done: ItemView[]): Promise<void> =>
    goOn(await post<ReviewView>(`${api}/${action}`, body), done);
  const named = ({ key, digest }: ItemView): object => ({ key, digest });

  return {
    ...typed,
    api,
    view,
    isEditable,
    items,
    step,
    item,
    place: asked,
    page,
    basis,
    isSettled,
    setPage,
    open: setKey,
    move(by) {
      const next = view.items[view.items.indexOf(saved!) + by];
      if (saved && next) setKey(next.key);
    },
    show: (place) => setAsked({ ...place, isMarked: true }),
    async confirm(one, value, isSure) {
      const answer = await post<ReviewView | Doubts>(`${api}/confirm`, { ...named(one), value, isSure });
      if ('doubts' in answer) return answer.doubts;
      goOn(answer, [one]);
      const { edges } = value as { edges?: Confidence };
      if (one.kind === 'sequence') setBasis(edges === 'inferred-weak' ? undefined : edges);
      return [];
    },
    confirmPlain: (plain) => settle('confirm-plain', { items: plain.map(named) }, plain),
    remove: (one, reason) => settle('remove', { ...named(one), reason }, [one]),
    send: async (action, body) => setView(await post<ReviewView>(`${api}/${action}`, body)),
    attach: async (body) => setView(await request<ReviewView>(`${api}/datasheet`, { method: 'POST', body })),
  };
}
