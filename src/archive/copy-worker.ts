import { serve } from '../base/threads.js';
import { copyFile } from './copy-file.js';

serve(() => copyFile);
