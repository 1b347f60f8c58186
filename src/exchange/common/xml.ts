import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { LIMITS } from '../../grammar/limits.ts';
import { InputError } from '../../grammar/problem.ts';

export interface Tag {
  name: string;
  attributes: Map<string, string>;
  children: Tag[];
  text: string;
}

type Parsed = Record<string, unknown>;

function tagsOf(nodes: Parsed[]): Tag[] {
  return nodes.flatMap(({ ':@': attributes = {}, ...content }) => {
    const [name, inner] = Object.entries(content)[0] ?? [];
    if (!name || !Array.isArray(inner)) return [];
    const pairs = Object.entries(attributes as Parsed).map(([key, value]) => [key.slice(1), String(value)] as const);
    return {
      name: name.toLowerCase().replace(/^svg:/, ''),
      attributes: new Map(pairs.map(([key, value]) => [key.toLowerCase().replace(/^\w+:href$/, 'href'), value])),
      children: tagsOf(inner),
      text: inner.map((node: Parsed) => node['#text'] ?? '').join(''),
    };
  });
}

/** The outermost tags of a file, with names in lower case. Nothing that the file refers to is fetched. */
export function parseXml(text: string, kind: string): Tag[] {
  const source = text.trimStart();
  try {
    const verdict = XMLValidator.validate(source);
    if (verdict !== true) throw new InputError([{ line: verdict.err.line, message: verdict.err.msg.slice(0, 200) }]);
    const parser = new XMLParser({
      preserveOrder: true,
      ignoreAttributes: false,
      attributeNamePrefix: '@',
      parseTagValue: false,
      trimValues: false,
      htmlEntities: true,
      maxNestedTags: LIMITS.nesting,
    });
    return tagsOf(parser.parse(source));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`the ${kind} cannot be read: ${(error as Error).message.slice(0, 200)}`);
  }
}

export const descendantsOf = (tag: Tag): Tag[] => [tag, ...tag.children.flatMap(descendantsOf)];
