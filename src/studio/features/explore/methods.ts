/** The ways to find designs, and the words for each. */
import { runBatch, runEnumeration, runSearch } from './explorations.ts';
import type { Method, Settings } from './explore-store.ts';

interface MethodFacts {
  label: string;
  about: string;
  verb: string;
  /** The text and the button of an empty gallery. */
  hint: string;
  invitation(settings: Settings): string;
  run(): Promise<void>;
}

export const METHODS: Record<Method, MethodFacts> = {
  batch: {
    label: 'Batch',
    about: 'Runs the grammar with one seed after another, and leaves out duplicates.',
    verb: 'Generate',
    hint: 'Start with a batch of random designs. On the left you can also enumerate all of them, or search for the best.',
    invitation: ({ count }) => `Generate ${count} designs`,
    run: () => runBatch(),
  },
  enumerate: {
    label: 'Enumerate',
    about: 'Lists every distinct design that the rules can reach.',
    verb: 'List all designs',
    hint: 'Every rule is tried at every match. The list grows fast with the depth, so start small.',
    invitation: ({ stages, depth }) => (stages ? 'List what the stages can end in' : `List to depth ${depth}`),
    run: runEnumeration,
  },
  search: {
    label: 'Search',
    about: 'Adds, undoes and redraws applications to find the designs that best meet the goals.',
    verb: 'Start search',
    hint: 'A search improves designs towards the goals on the left. You can stop it at any time.',
    invitation: () => 'Search for the best',
    run: runSearch,
  },
};
