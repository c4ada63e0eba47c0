import { serve } from '../parallel/pool.js';
import { copyFile } from './copy-file.js';

serve(() => copyFile);
