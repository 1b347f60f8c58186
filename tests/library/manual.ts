import { readFileSync } from 'node:fs';

export const codeBlocks = (page, language) =>
  [...readFileSync(`docs/${page}`, 'utf8').matchAll(/^```(\w*)\n(.*?)^```/gms)].flatMap(([, named, code]) =>
    named === language ? code : [],
  );

/** What the comments after an example's `console.log` calls say that it prints. */
export const printedBy = (code) =>
  [...code.matchAll(/^console\.log\(.*\); \/\/ (.*)$/gm)].map(([, printed]) => printed);
