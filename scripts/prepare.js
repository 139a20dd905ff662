// npm runs this before it packs, and when it installs Summands from a git repository.
import { setUp } from './bootstrap.js';

setUp();
