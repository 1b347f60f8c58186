/** dxf-parser reads the file's sections. This keeps from it what it would misread or loop on for ever. */
import DxfParserModule, { type IDxf } from 'dxf-parser';
import { InputError } from '../../grammar/problem.ts';

type Parser = InstanceType<typeof DxfParserModule>;
type Handler = InstanceType<Parameters<Parser['registerEntityHandler']>[0]>;

export interface Group {
  code: number;
  value: number | string | boolean;
}

/** An entity with all of its groups. The parser's own handlers drop whole types, and the planes of others. */
export interface Entity {
  type: string;
  groups: Group[];
}

const STRUCTURE = new Set(['SECTION', 'ENDSEC', 'TABLE', 'ENDTAB', 'BLOCK', 'ENDBLK', 'EOF']);
const NAMED = new Set(['SECTION', 'TABLE', 'BLOCK', 'INSERT', 'LAYER']);
const NUMBER = /^[-+]?(\d+([.,]\d*)?|[.,]\d+)(e[-+]?\d+)?$/i;

/** Only the groups that matter here, in the spelling that the parser takes, and the types of record among them. */
function screened(text: string): { text: string; types: Set<string> } {
  if (text.startsWith('AutoCAD Binary DXF')) throw new InputError('the DXF is binary; save it again as ASCII DXF');
  if (/^AC\d{4}/.test(text)) throw new InputError('the file is DWG, not DXF; save it again as DXF');
  const lines = text.split(/\r\n|\r|\n/);
  const kept: string[] = [];
  const types = new Set<string>();
  let [record, section, table] = ['', '', ''];
  for (
    let at = Math.max(
      0,
      lines.findIndex((line) => line.trim()),
    );
    at + 1 < lines.length && record !== 'EOF';
    at += 2
  ) {
    const fault = (line: number, message: string): InputError => new InputError([{ line: at + line, message }]);
    if (!/^\s*-?\d{1,4}\s*$/.test(lines[at]))
      throw fault(1, `a DXF group code is expected here, not "${lines[at].trim().slice(0, 40)}"`);
    const code = Number(lines[at]);
    let value = lines[at + 1].trim();
    if (code === 0 || code === 9 || (code === 2 && NAMED.has(record))) value = value.toUpperCase();
    if (record === 'SECTION' && !section && code !== 2 && code !== 999) throw fault(1, 'the section has no name');
    if (code === 0) {
      record = value;
      if (table && record !== table && record !== 'ENDTAB') throw fault(2, `the ${table} table has no end`);
      if (record === 'ENDTAB') table = '';
      if (record === 'ENDSEC') section = '';
      if (!STRUCTURE.has(record)) types.add(record);
    }
    if (code === 2 && record === 'SECTION') section ||= value;
    if (code === 2 && record === 'TABLE') table = value;
    const numeric = (code >= 10 && code < 90) || (code >= 210 && code <= 230);
    if (!(numeric || (code >= 0 && code < 10) || code === 101 || code === 1000 || code === 1001)) continue;
    if (numeric && NUMBER.test(value)) value = value.replace(',', '.');
    else if (numeric && (section === 'ENTITIES' || section === 'BLOCKS'))
      throw fault(2, `a number is expected here, not "${value.slice(0, 40)}"`);
    kept.push(String(code), value);
  }
  if (!kept.includes('SECTION')) throw new InputError('the file is not DXF: it has no section');
  if (section || table) throw new InputError(`the DXF is cut short in its ${section.slice(0, 40)} section`);
  return { text: [...kept, '0', 'EOF'].join('\n'), types };
}

function keeper(type: string): new () => Handler {
  const parseEntity = (scanner: { next(): Group }): Entity => {
    const groups: Group[] = [];
    for (let group = scanner.next(); group.code !== 0; group = scanner.next()) groups.push(group);
    const embedded = groups.findIndex(({ code }) => code === 101);
    return { type, groups: embedded < 0 ? groups : groups.slice(0, embedded) };
  };
  return class {
    ForEntityName = type;
    parseEntity = parseEntity;
  } as unknown as new () => Handler;
}

/** Names of blocks and layers come out in capitals, and every entity as an `Entity`. */
export function parseDxf(source: string): Partial<IDxf> {
  const { text, types } = screened(source);
  const parser = new DxfParserModule();
  for (const type of types) parser.registerEntityHandler(keeper(type));
  try {
    return parser.parse(text) ?? {};
  } catch {
    throw new InputError('the DXF is damaged: a section, table or block is not complete');
  }
}
