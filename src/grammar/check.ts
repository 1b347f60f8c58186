import * as z from 'zod/mini';
import { quoted, suggestion } from '../expressions/suggest.ts';
import { DEFAULT_TOLERANCE } from '../geometry/tolerance.ts';
import { checkElement } from './check-element.ts';
import { checkNames, slotsOf } from './check-names.ts';
import { checkRule } from './check-rule.ts';
import { checkStudies } from './check-studies.ts';
import {
  type Checking,
  checkExpression,
  checkRange,
  checkRepeatsInAll,
  checkValue,
  fixed,
  nameFault,
  notParameter,
  settled,
} from './check-value.ts';
import { conform } from './conform.ts';
import { conformDocument } from './conform-document.ts';
import type { GrammarDocument, WrittenElement, WrittenStage } from './document.ts';
import type { Grammar, Rule, RuleElement, Stage, Value } from './grammar.ts';
import { LIMITS } from './limits.ts';
import { problemAt } from './places.ts';
import { InputError, type Path, type Problem } from './problem.ts';
import { stageSchema } from './schema.ts';

const DEFAULT_STEPS = 10;

class Findings {
  readonly problems: Problem[] = [];
  /** Each place with a problem, and each that holds one. */
  private readonly faulty = new Set<string>();
  private readonly document: unknown;
  /** Places whose values were dropped for their type: what then seems missing there is no second problem. */
  private readonly dropped = new Set<string>();

  constructor(document: unknown, faults: { path: Path; message: string }[]) {
    this.document = document;
    for (const { path, message } of faults) this.report(path, message);
    for (const { path } of faults) this.dropped.add(path.join('\n'));
  }

  isFaulty = (path: Path): boolean => this.faulty.has(path.join('\n'));

  report = (path: Path, message: string): void => {
    // The initial design may have a million problems, and nothing asks after them.
    if (path[0] !== 'design') for (const depth of path.keys()) this.faulty.add(path.slice(0, depth + 1).join('\n'));
    if (this.problems.length > LIMITS.problems) return;
    if (path.some((_, depth) => this.dropped.has(path.slice(0, depth + 1).join('\n')))) return;
    const full = this.problems.length === LIMITS.problems;
    this.problems.push(
      full ? { message: 'there are more problems than these' } : problemAt(this.document, path, message),
    );
  };
}

function checkParameters(document: GrammarDocument, overrides: Record<string, number>, checking: Checking): void {
  const { parameters, report } = checking;
  const written = document.parameters ?? {};
  for (const [name, value] of Object.entries(written)) {
    const fault = nameFault(name);
    if (fault) report(['parameters', name], fault);
    else
      parameters.set(name, typeof value === 'number' ? value : checkRange(value, ['parameters', name], checking).value);
  }
  for (const [name, value] of Object.entries(overrides)) {
    if (!parameters.has(name)) {
      report(['parameters'], `there is no parameter ${quoted(name)} to set${suggestion(name, parameters.keys())}`);
    } else if (Number.isFinite(value)) parameters.set(name, value);
    else report(['parameters', name], `must be set to a number, not ${value}`);
  }
}

function checkDesign(written: WrittenElement[], checking: Checking): RuleElement[] {
  const places = new Map<string, number>();
  const design = written.map((element, index) => {
    let id = element.id ?? '';
    if (places.has(id)) {
      checking.report(['design', index, 'id'], `another element of the initial design has the id ${quoted(id)}`);
      id = '';
    }
    if (id) places.set(id, index);
    return checkElement(element, { side: 'design', id, path: ['design', index], lhs: [] }, checking);
  });

  // A derived design has a million plain elements: only those that read or are read need names.
  const named = new Set<number>();
  design.forEach(({ sizes, pose, repeat }, index) => {
    const note = (value: Value | null): void => {
      if (value?.kind !== 'relation') return;
      named.add(index);
      for (const name of value.expression.names) named.add(places.get(name.split('.')[0]) ?? index);
    };
    sizes.forEach(note);
    pose.forEach(note);
    note(repeat);
  });
  const slots = [...named].flatMap((index) => slotsOf(design[index], 'design', ['design', index], checking));
  checkNames(slots, checking);
  checkRepeatsInAll(design, ['design'], checking);
  return design;
}

function checkSteps(written: number | string, path: Path, checking: Checking): Value {
  const value = checkValue(written, 'plain', path, checking);
  if (!value) return fixed(DEFAULT_STEPS);
  const steps = settled(value, checking);
  if (steps !== null && Number.isFinite(steps) && steps >= 0) return value;
  const unknown = value.kind === 'relation' && notParameter(value.expression, checking);
  checking.report(path, unknown || `must be 0 or more, not ${steps}`);
  return fixed(DEFAULT_STEPS);
}

function stagesOf(written: WrittenStage[], rules: Rule[], checking: Checking): Stage[] {
  const places = new Map(rules.map((rule, index) => [rule.name, index] as const).reverse());
  const enabled = (chosen: number[]): number[] => chosen.filter((place) => rules[place].enabled);
  const all = enabled([...rules.keys()]);
  return (written.length ? written : [{}]).map((stage, index) => {
    const named = stage.rules?.flatMap((name, place) => {
      const at = ['stages', index, 'rules', place];
      if (!places.has(name)) checking.report(at, `there is no rule ${quoted(name)}${suggestion(name, places.keys())}`);
      return places.get(name) ?? [];
    });
    return {
      rules: named ? enabled(named) : all,
      steps: checkSteps(stage.steps ?? DEFAULT_STEPS, ['stages', index, 'steps'], checking),
      order: stage.order ?? 'list',
      pick: stage.pick ?? 'random',
    };
  });
}

/**
 * Never throws. With problems, `grammar` is the best that can still be drawn: a faulty value falls back to a fixed
 * one, places in lists are kept, and a faulty rule is disabled. `parameters` override the document's values.
 */
export function checkGrammar(
  written: GrammarDocument,
  parameters: Record<string, number> = {},
): { grammar: Grammar; problems: Problem[] } {
  const { document, faults } = conformDocument(written, false);
  const { problems, isFaulty, report } = new Findings(document, faults);
  const { units = 'mm', dimensions = 3 } = document;
  const tolerance = { ...DEFAULT_TOLERANCE, ...document.tolerance };
  const checking: Checking = { units, tolerance, parameters: new Map(), report };

  checkParameters(document, parameters, checking);
  const design = checkDesign(document.design ?? [], checking);
  const names = new Set<string>();
  const rules = (document.rules ?? []).map((writtenRule, index) => {
    const rule = checkRule(writtenRule, index, checking);
    if (names.has(rule.name)) report(['rules', index, 'name'], 'an earlier rule has the same name');
    names.add(rule.name);
    rule.enabled &&= !isFaulty(['rules', index]);
    return rule;
  });
  const stages = stagesOf(document.stages ?? [], rules, checking);
  const studies = checkStudies(document.studies ?? [], { ...checking, isFaulty });
  for (const [aim, texts] of Object.entries(document.goals ?? {})) {
    for (const [index, text] of (texts as string[]).entries()) checkExpression(text, ['goals', aim, index], checking);
  }
  return {
    grammar: {
      document,
      units,
      dimensions,
      tolerance,
      parameters: checking.parameters,
      design,
      rules,
      stages,
      studies,
    },
    problems,
  };
}

/** Throws `InputError` with every problem. */
export function requireGrammar(document: GrammarDocument, parameters?: Record<string, number>): Grammar {
  const { grammar, problems } = checkGrammar(document, parameters);
  if (problems.length) throw new InputError(problems);
  return grammar;
}

const stagesSchema = z.object({ stages: z.array(stageSchema) });

/** Stages to run in place of the grammar's own. Throws `InputError`. */
export function checkStages(grammar: Grammar, written: WrittenStage[]): Stage[] {
  const { value, faults } = conform({ stages: written }, stagesSchema);
  const { problems, report } = new Findings(value, faults);
  const stages = stagesOf((value as { stages: WrittenStage[] }).stages, grammar.rules, { ...grammar, report });
  if (problems.length) throw new InputError(problems);
  return stages;
}
