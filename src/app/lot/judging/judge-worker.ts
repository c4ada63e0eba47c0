import { answer } from '../../../base/threads.js';
import { judgeTask } from './judge-task.js';

await answer(judgeTask);
