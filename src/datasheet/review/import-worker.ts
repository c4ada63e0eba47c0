import { answer } from '../../base/threads.js';
import { draftForReview } from './draft-for-review.js';

await answer(draftForReview);
