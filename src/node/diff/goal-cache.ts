import type { GoalCache } from '../../goals/index.js';
import { diskTextStore } from '../cache/index.js';
import { cacheFolder } from '../system/index.js';

/** About five whole releases. */
const KEPT_ENTRIES = 25_000;

export const diskGoalCache = (folder = cacheFolder('goals')): GoalCache => diskTextStore(folder, KEPT_ENTRIES);
