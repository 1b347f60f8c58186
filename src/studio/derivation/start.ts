import { watchChoices } from './actions.ts';
import { deriveOnEdits } from './derivation-store.ts';

export function startDeriving(): void {
  deriveOnEdits();
  watchChoices();
}
