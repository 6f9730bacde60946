type Data = Record<string, unknown>;

const TOKEN = /"""[^]*?"""|"(?:\\.|[^"\\])*"|#.*|\.\.\.|@?\w+|[{}():]/g;
const DOCUMENT = /^\s*(#.*\s*)*(\{|(query|mutation|subscription|fragment)\b[^]*\{)/;

/** The tokens of a document, without comments, directives and whatever stands in parentheses. */
function tokensOf(document: string): string[] {
  let depth = 0;
  return (document.match(TOKEN) ?? []).filter((token) => {
    if (token === '(') depth++;
    if (token === ')') depth--;
    return depth === 0 && !/^[)#@]/.test(token);
  });
}

/** The tokens between the first brace from `start` on and its partner, and the place after that. */
function blockAt(tokens: string[], start: number): [inside: string[], next: number] {
  const open = tokens.indexOf('{', start);
  if (open === -1) return [[], tokens.length];
  let [at, depth] = [open + 1, 1];
  for (; at < tokens.length && depth > 0; at++)
    depth += Number(tokens[at] === '{') - Number(tokens[at] === '}');
  return [tokens.slice(open + 1, at - 1), at];
}

const isObject = (value: unknown): value is Data =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The variables by name, with the members of input objects among them. */
const flattened = (variables: unknown): Data =>
  isObject(variables)
    ? (Object.assign({}, ...Object.values(variables).map(flattened), variables) as Data)
    : {};

function merged(earlier: unknown, later: unknown): unknown {
  if (Array.isArray(earlier) && Array.isArray(later))
    return earlier.map((item, at) => merged(item, later[at]));
  if (!isObject(earlier) || !isObject(later)) return later;
  const members = Object.entries(later).map(([key, part]) => [key, merged(earlier[key], part)]);
  return { ...earlier, ...Object.fromEntries(members) };
}

function leafFor(field: string, sent: Data): unknown {
  if (Object.hasOwn(sent, field)) return sent[field];
  if (field === 'id') return '1';
  if (/^(ok|success)$|^(is|has)[A-Z]/.test(field)) return true;
  return /^(count|total)|Count$|^affected/.test(field) ? 1 : field;
}

interface Document {
  fragments: Map<string, { type: string; selections: string[] }>;
  sent: Data;
}

/** A value for each selected field. Without the schema, a field's name tells whether it is a list. */
function dataFor(tokens: string[], parent: string, document: Document, within: string[]): Data {
  let data: unknown = {};
  let type: string | undefined;
  for (let at = 0; at < tokens.length;) {
    if (tokens[at] === '...') {
      const name = tokens[at + 1] ?? '';
      const isInline = name === 'on' || name === '{';
      const [inside, next] = isInline ? blockAt(tokens, at) : [[], at + 2];
      const fragment = isInline
        ? { type: name === 'on' ? tokens[at + 2] : undefined, selections: inside }
        : document.fragments.get(name);
      at = next;
      // Of a union's members, one that stands for an error would not be a success.
      if (!fragment || within.includes(name) || fragment.type?.endsWith('Error')) continue;
      type ??= fragment.type;
      const outer = isInline ? within : [...within, name];
      data = merged(data, dataFor(fragment.selections, type ?? parent, document, outer));
      continue;
    }
    const key = tokens[at]!;
    at += tokens[at + 1] === ':' ? 3 : 1;
    const field = tokens[at - 1] ?? key;
    let value = leafFor(field, document.sent);
    if (tokens[at] === '{') {
      const [inside, next] = blockAt(tokens, at);
      const part = dataFor(inside, field, document, within);
      value =
        /[^sui]s$|^(children|returning)$/.test(field) && !/^[a-z]+[A-Z].*s$/.test(field)
          ? [part]
          : part;
      at = next;
    }
    if (/(^e|E)rrors?$/.test(field)) value = field.endsWith('s') ? [] : null;
    data = merged(data, { [key]: value });
  }
  const __typename = type ?? parent.replace(/^./, (first) => first.toUpperCase());
  return '__typename' in (data as Data) ? { ...(data as Data), __typename } : (data as Data);
}

/** A reply with every field that a GraphQL request selects, or undefined for any other request. */
export function graphqlReplyTo(request: unknown): unknown {
  if (Array.isArray(request)) {
    const replies = request.map(graphqlReplyTo);
    return replies.length > 0 && replies.every(Boolean) ? replies : undefined;
  }
  const { query, variables, operationName } = Object(request) as Data;
  if (typeof query !== 'string' || !DOCUMENT.test(query)) return undefined;
  const tokens = tokensOf(query);
  const document: Document = { fragments: new Map(), sent: flattened(variables) };
  let operation: { kind: string; selections: string[] } | undefined;
  for (let at = 0; at < tokens.length;) {
    const [kind, name, , type] = tokens.slice(at) as [string, string, string, string];
    const [selections, next] = blockAt(tokens, at);
    if (kind === 'fragment') document.fragments.set(name, { type, selections });
    else if (!operation || name === operationName)
      operation = { kind: kind === '{' ? 'query' : kind, selections };
    at = next;
  }
  return operation && { data: dataFor(operation.selections, operation.kind, document, []) };
}
