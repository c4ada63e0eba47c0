import type { Notice, NoticeOutcome } from '../../../base/notice.js';
import { placeText } from './place-text.js';
import { explained, type Explained } from './remedies.js';

export interface NoticeView extends Explained {
  where: string;
  outcome?: NoticeOutcome;
}

export function noticeView(notice: Notice): NoticeView {
  return { ...explained(notice), where: placeText(notice.where), outcome: notice.outcome };
}
