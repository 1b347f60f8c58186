import { createContext } from 'react';
import type { Units } from '../../../expressions/units.ts';

/** What the lengths in fields and views are measured in. */
export const UnitsContext = createContext<Units>('mm');
