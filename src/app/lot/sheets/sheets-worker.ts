import { answer } from '../../../base/threads.js';
import { sheetsTask } from './sheets-task.js';

await answer(sheetsTask);
