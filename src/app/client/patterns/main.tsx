import { mount } from '../shared/mount.js';
import { PatternPage } from './pattern-page.js';

mount(PatternPage);
