import { Option } from 'commander';
import { DISTINCTIONS } from '../../explore/identity/design-set.ts';
import { oneOf } from '../io/options.ts';

export const distinctOption = (): Option =>
  new Option('--distinct <HOW>', `which designs count as one: ${DISTINCTIONS.join(', ')}`)
    .argParser(oneOf(DISTINCTIONS))
    .default('placed');
