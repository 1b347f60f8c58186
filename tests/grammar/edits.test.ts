import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { checkGrammar, requireGrammar } from '../../src/grammar/check.ts';
import { renameElement, renameParameter, renameRule, renameVariable } from '../../src/grammar/rename.ts';
import { exportRules, importRules } from '../../src/grammar/share-rules.ts';
import { startDerivation } from '../../src/interpreter/start.ts';
import { cube, documentOf, spiral } from './samples.ts';

/** As the studio edits: on a draft of a frozen document. */
const edited = (document, change) => produce(document, (draft) => void change(draft));

/** Sizes and places of the derived design, in millimetres. */
function derived(document, millimetres = 1) {
  const derivation = startDerivation(requireGrammar(document));
  derivation.run({ seed: 1, steps: 4 });
  return derivation
    .elements()
    .flatMap(({ sizes, frame }) => [
      ...[...sizes, frame[3], frame[7], frame[11]].map((length) => length * millimetres),
      frame[0],
    ]);
}

describe('renaming', () => {
  test('follows each name wherever it is read, and derives the same design', () => {
    const document = edited(spiral(), (draft) => {
      renameParameter(draft, 'shrink', 'Höhe');
      renameParameter(draft, 'turns', 'n');
      renameVariable(draft, 0, 'twist', 'turn');
      renameElement(draft, 0, 'lhs', 0, 'top');
      renameRule(draft, 0, 'pile up');
    });
    expect(Object.keys(document.parameters)).toEqual(['Höhe', 'n', 'unused']);
    expect(document.rules[0].rhs[1]).toEqual({
      like: 'top',
      height: 'Höhe * top.height',
      z: 'top.height',
      yaw: 'turn',
    });
    expect(document.stages).toEqual([{ rules: ['pile up'], steps: 'n' }]);
    expect(derived(document)).toEqual(derived(spiral()));
  });

  test('tells an id from a parameter or a label of the same name', () => {
    const design = [
      { ...cube, id: 'a', label: 'a' },
      { type: 'line', start: [0, 'a.x + a'], end: [1, 0] },
    ];
    const document = edited(documentOf({ parameters: { a: 1 }, design }), (draft) =>
      renameElement(draft, null, 'design', 0, 'b'),
    );
    expect(document.design).toMatchObject([{ id: 'b', label: 'a' }, { start: [0, 'b.x + a'] }]);
  });

  test.each([
    [(document) => renameParameter(document, 'shrink', 'twist'), /already in use/],
    [(document) => renameParameter(document, 'shrink', '2 fast'), /is no name/],
    [(document) => renameVariable(document, 0, 'twist', 'pi'), /already has a meaning/],
    [(document) => renameElement(document, 0, 'rhs', 0, 'R1'), /already in use/],
    [(document) => renameRule(document, 0, ' '), /needs a name/],
  ])('refuses an unfit name and changes nothing: %#', (rename, message) => {
    const document = spiral();
    expect(() => rename(document)).toThrow(message);
    expect(document).toEqual(spiral());
  });
});

describe('sharing rules', () => {
  test('an export is a sound grammar with only the parameters that its rules read', () => {
    const shared = exportRules(spiral(), [0]);
    expect(shared).toEqual(
      documentOf({ name: 'stack', parameters: { shrink: spiral().parameters.shrink }, rules: spiral().rules }),
    );
    expect(checkGrammar(shared).problems).toEqual([]);
  });

  test('an import renames what clashes, and the rule derives what it did', () => {
    const rules = [{ name: 'stack', enabled: false, lhs: [cube] }];
    const document = documentOf({ parameters: { shrink: 0.1, twist: 0 }, design: spiral().design, rules });
    const { indexes, notes } = importRules(document, spiral());
    expect(indexes).toEqual([1]);
    expect(notes).toEqual([expect.stringContaining('"shrink2"'), expect.stringContaining('"stack 2"')]);
    expect(derived(document)).toEqual(derived(spiral()));
  });

  test('a parameter with the same name and value is shared', () => {
    const document = edited(spiral(), (draft) => importRules(draft, spiral()));
    expect(document.parameters).toEqual(spiral().parameters);
  });

  test('a rule in inches means the same in millimetres', () => {
    const rule = {
      lhs: [{ type: 'box', length: 2, width: 1, height: { value: 1, max: 1.5 }, label: 'top' }],
      variables: { rise: 'L0.height + gap' },
      when: 'L0.length == 2',
      rhs: [{ like: 'L0', height: 'ratio * L0.height', x: 'gap * cos(turn) + 1 cm', z: 'rise + 1/8', yaw: 'turn' }],
    };
    const start = (inch) => [{ type: 'box', length: 2 * inch, width: inch, height: inch, label: 'top' }];
    const parameters = { gap: { value: 0.5, max: 1 }, ratio: 0.8, turn: 30 };
    const inInches = documentOf({ units: 'in', parameters, design: start(1), rules: [rule] });
    const document = edited(documentOf({ design: start(25.4) }), (draft) => importRules(draft, inInches));
    expect(document.parameters).toEqual({ gap: { value: 12.7, max: 25.4 }, ratio: 0.8, turn: 30 });
    expect(document.rules[0].rhs[0]).toMatchObject({ height: 'ratio * L0.height', z: 'rise + 25.4 / 8', yaw: 'turn' });
    expect(derived(document)).toEqual(derived(inInches, 25.4).map((value) => expect.closeTo(value, 9)));
  });
});
