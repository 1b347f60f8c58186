/** @deprecated Use resource-pool.ts. */
export { resourcePool as takingTurns } from './resource-pool.ts';
