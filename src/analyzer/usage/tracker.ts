import * as ast from 'typescript/ast';
import type { Node } from 'typescript/ast';
import { ITEM } from '../../model/hint.ts';
import type { Primitive } from '../../model/value.ts';
import type { Scope } from '../compiler/scope.ts';
import { valueOf } from '../syntax/attached.ts';
import {
  isFunctionNode,
  lastName,
  literalOf,
  nameOf,
  returnsOf,
  textOf,
  unwrap,
  valueOfProperty,
} from '../syntax/nodes.ts';
import { nodeOf, resolve } from '../syntax/resolve.ts';
import { dataOriginOf } from './data-flow.ts';
import type { Fact, Findings } from './facts.ts';
import { holdsData, isTracked, memberOf, pathOf, restOf, type Origin } from './origin.ts';

interface Binding {
  origin?: Origin;
  /** Its initializer, or its default where it is destructured. */
  value?: Node;
  /** For a setter of state, the state that it sets. */
  sets?: Binding;
}

const SAME_VALUE = /^(filter|slice|sort|toSorted|reverse|toReversed|concat|trim|toLowerCase)$/;
const ONE_ITEM = /^(find|findLast|at)$/;
const { QuestionQuestionToken, BarBarToken } = ast.SyntaxKind;

/** Knows, while a function is read from top to bottom, which of its names hold which inputs. */
export class Tracker {
  readonly findings: Findings = { facts: [], handoffs: [], roots: [] };
  private bindings = new Map<string, Binding>();
  private isInGuard = false;
  private readonly results = new Map<Node, Origin | undefined>();

  constructor(
    readonly scope: Scope,
    private readonly defaultProps: Map<string, Node>,
  ) {}

  note(about: Origin | undefined, fact: Omit<Fact, 'about'> = {}): void {
    const suggests =
      fact.sameAs ??
      fact.hint?.values ??
      fact.hint?.lengths ??
      fact.hint?.contains ??
      fact.hint?.conditions;
    if (about && isTracked(about) && !(suggests && this.isInGuard))
      this.findings.facts.push({ about, ...fact });
  }

  /** The values that a guard names are the ones that throw. */
  withoutSuggestions(read: () => void): void {
    this.isInGuard = true;
    read();
    this.isInGuard = false;
  }

  hint(expression: Node | undefined, hint: Fact['hint']): void {
    this.note(expression && this.originOf(expression), { hint });
  }

  /** Names bound inside `read` are forgotten after it. */
  nested(read: () => void): void {
    const outer = this.bindings;
    this.bindings = new Map(outer);
    read();
    this.bindings = outer;
  }

  bind(name: Node | undefined, origin: Origin | undefined, value?: Node): void {
    if (!name) return;
    if (ast.isIdentifier(name)) this.bindings.set(name.text, { origin, value });
    if (!ast.isBindingPattern(name)) return;
    const taken: string[] = [];
    for (const element of name.elements) {
      if (!ast.isBindingElement(element)) continue;
      if (element.dotDotDotToken) {
        this.bind(element.name, restOf(origin, taken));
        continue;
      }
      const key = ast.isArrayBindingPattern(name)
        ? ITEM
        : textOf(element.propertyName ?? element.name);
      const member = key === undefined ? undefined : memberOf(origin, key);
      if (key !== undefined) taken.push(key);
      this.note(member, { fallback: element.initializer?.getText() });
      this.bind(element.name, member, element.initializer);
    }
  }

  /** Ties the two names that `useState` gives. */
  bindSetter(setter: string | undefined, state: string | undefined): void {
    const binding = this.bindings.get(setter ?? '');
    if (binding) binding.sets = this.bindings.get(state ?? '');
  }

  /** If `setter` sets state and `origin` is data, that state holds the data from here on. */
  fillsState(setter: Node, origin: Origin | undefined): boolean {
    const state = ast.isIdentifier(setter) ? this.bindings.get(setter.text)?.sets : undefined;
    if (!state || !holdsData(origin) || holdsData(state.origin)) return false;
    state.origin = origin;
    return true;
  }

  isLocal(expression: Node): boolean {
    const node = unwrap(expression);
    if (ast.isPropertyAccessExpression(node)) return this.isLocal(node.expression);
    return !ast.isIdentifier(node) || this.bindings.has(node.text);
  }

  /** The expression that a name stands for, local or top-level. */
  valueBehind(expression: Node): Node | undefined {
    const node = unwrap(expression);
    const binding = ast.isIdentifier(node) ? this.bindings.get(node.text) : undefined;
    if (binding) return binding.value && unwrap(binding.value);
    if (this.isLocal(node)) return node;
    const target = nodeOf(resolve(this.scope, node));
    return target && valueOf(target);
  }

  constantOf(expression: Node): Primitive | undefined {
    if (pathOf(this.originOf(expression))) return undefined;
    const value = this.valueBehind(expression);
    return value && literalOf(value);
  }

  /** The host tag that a JSX name draws unless a prop says otherwise. */
  tagOf(name: Node): string | undefined {
    if (ast.isIdentifier(name) && /^[a-z]/.test(name.text)) return name.text;
    const prop = pathOf(this.originOf(name))?.[1];
    let value = this.defaultProps.get(prop ?? '') ?? this.valueBehind(name);
    while (value && (ast.isBinaryExpression(value) || ast.isConditionalExpression(value))) {
      value = unwrap(ast.isBinaryExpression(value) ? value.right : value.whenFalse);
    }
    const tag = value && literalOf(value);
    return typeof tag === 'string' ? tag : undefined;
  }

  originOf(expression: Node): Origin | undefined {
    const node = unwrap(expression);
    if (ast.isIdentifier(node)) return this.bindings.get(node.text)?.origin;
    if (ast.isPropertyAccessExpression(node)) {
      const isProps = ast.isThisExpression(node.expression) && node.name.text === 'props';
      return isProps ? { path: ['0'] } : memberOf(this.originOf(node.expression), node.name.text);
    }
    if (ast.isElementAccessExpression(node)) {
      const key = literalOf(node.argumentExpression);
      return memberOf(this.originOf(node.expression), typeof key === 'string' ? key : ITEM);
    }
    if (
      ast.isBinaryExpression(node) &&
      [QuestionQuestionToken, BarBarToken].includes(node.operatorToken.kind)
    ) {
      return this.originOf(node.left) ?? this.originOf(node.right);
    }
    if (ast.isObjectLiteralExpression(node)) return this.objectOrigin(node.properties);
    if (
      ast.isArrayLiteralExpression(node) &&
      node.elements[0] &&
      ast.isSpreadElement(node.elements[0])
    ) {
      return this.originOf(node.elements[0].expression);
    }
    if (!ast.isCallExpression(node)) return undefined;
    const own = this.resultOrigin(node);
    if (!own && !this.results.has(node)) this.results.set(node, dataOriginOf(this, node));
    return own ?? this.results.get(node);
  }

  /** The origin of an object literal, or of the props of an element. */
  objectOrigin(properties: readonly Node[]): Origin & { fields: Map<string, Origin | undefined> } {
    const fields = new Map<string, Origin | undefined>();
    const spreads: Origin[] = [];
    for (const property of properties) {
      if (ast.isSpreadAssignment(property) || ast.isJsxSpreadAttribute(property)) {
        const spread = this.originOf(property.expression);
        if (spread) spreads.push(spread);
        continue;
      }
      const written = ast.isJsxAttribute(property)
        ? property.initializer
        : valueOfProperty(property);
      const value = written && ast.isJsxExpression(written) ? written.expression : written;
      fields.set(nameOf(property) ?? '', value && this.originOf(value));
    }
    return { fields, spreads };
  }

  private resultOrigin(call: ast.CallExpression): Origin | undefined {
    const callee = unwrap(call.expression);
    const name = lastName(callee) ?? '';
    const [first] = call.arguments;
    const receiver = ast.isPropertyAccessExpression(callee) && this.originOf(callee.expression);
    if (receiver && SAME_VALUE.test(name)) return receiver;
    if (receiver && ONE_ITEM.test(name)) return memberOf(receiver, ITEM);
    if (!first) return undefined;
    if (/^(toArray|only|use|useDeferredValue|Boolean)$/.test(name)) return this.originOf(first);
    if (name === 'useMemo' && isFunctionNode(first)) {
      const [only, ...others] = returnsOf(first);
      return only && others.length === 0 ? this.originOf(only) : undefined;
    }
    if (name === 'useState') {
      return { fields: new Map([[ITEM, this.originOf(first)]]), spreads: [] };
    }
    // Helpers that add defaults to props, or leave some out, hand back much the same object.
    if (!/props$|^omit|^assign$|^_?extends$|defaults$/i.test(name)) return undefined;
    return call.arguments
      .map((argument) => this.originOf(argument))
      .map((origin) => (origin && 'fields' in origin && origin.fields.get('props')) || origin)
      .find(isTracked);
  }
}
