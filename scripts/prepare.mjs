/** Run by npm before it packs the project or installs it from a git URL. */
import { setUp } from './set-up.mjs';

setUp();
