import { useEffect, useState } from 'react';
import type { Question, Topic } from '../../model/engine/engine-client.ts';
import type { Step } from '../../model/engine/session.ts';
import { useDerivation, useWorkspace } from '../shared/hooks.ts';

/**
 * The worker's answer about the design on show, asked for again when the design or `about` changes.
 * The last answer stays until the next arrives. With null for `about`, nothing is asked.
 */
export function useAnswer<About, T>(
  topic: Topic,
  about: About | null,
  question: (about: About, step: Step) => Question<T>,
): T | undefined {
  const [answer, setAnswer] = useState<T>();
  const { derivation } = useWorkspace();
  const revision = useDerivation((state) => state.revision);

  const resting = useDerivation((state) => !state.scrubbing && !state.failure && !state.progress);
  const key = about === null || !resting ? null : JSON.stringify(about);

  // biome-ignore lint/correctness/useExhaustiveDependencies: `key` stands for the question, `revision` for the design
  useEffect(() => {
    if (key === null) return setAnswer(undefined);
    let wanted = true;
    derivation.ask(topic, question(about as About, derivation.getState().step)).then(
      (value) => wanted && value !== undefined && setAnswer(value),
      () => wanted && setAnswer(undefined),
    );
    return () => {
      wanted = false;
    };
  }, [topic, key, revision]);

  return key === null ? undefined : answer;
}
