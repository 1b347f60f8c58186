import { watchChoices } from '../commands/applying.ts';
import { deriveOnEdits } from './derivation.ts';

export function startDeriving(): void {
  deriveOnEdits();
  watchChoices();
}
