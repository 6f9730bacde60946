// Plants small rendering faults in component source, to see whether the snapshots notice.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

const UNRENDERED_ATTRIBUTE = /^(on[A-Z]|key$|ref$|\w+Ref$)/;

/** Every fault that could be planted in `file`: a flipped condition, or a dropped attribute, child or handler. */
function faultsIn(ts, file) {
  const source = ts.createSourceFile(
    file,
    fs.readFileSync(file, 'utf8'),
    ts.ScriptTarget.Latest,
    true,
    ts.ScriptKind.TSX,
  );
  const faults = [];
  const add = (kind, node, text) =>
    faults.push({
      file,
      kind,
      start: node.getStart(),
      end: node.end,
      text,
      line: source.getLineAndCharacterOfPosition(node.getStart()).line + 1,
    });
  const isJsx = (node) =>
    ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxFragment(node);
  const holdsJsx = (node) => isJsx(node) || Boolean(ts.forEachChild(node, holdsJsx));
  const flip = (condition) => add('flip', condition, `!(${condition.getText()})`);

  // Only functions that contain JSX count, which leaves out handlers and effects.
  (function visit(node, rendering) {
    if (ts.isFunctionLike(node)) rendering = holdsJsx(node);
    if (rendering) {
      if (ts.isConditionalExpression(node)) flip(node.condition);
      if (ts.isIfStatement(node) && holdsJsx(node)) flip(node.expression);
      if (
        ts.isBinaryExpression(node) &&
        node.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken &&
        !ts.isBinaryExpression(node.parent)
      )
        flip(node.left);
      if (ts.isJsxAttribute(node) && !UNRENDERED_ATTRIBUTE.test(node.name.getText()))
        add('attribute', node, '');
      if (ts.isJsxAttribute(node) && /^on[A-Z]/.test(node.name.getText())) add('handler', node, '');
      if (ts.isJsxExpression(node) && node.expression && isJsx(node.parent)) add('child', node, '');
    }
    ts.forEachChild(node, (child) => visit(child, rendering));
  })(source, false);
  return faults;
}

/** The same `count` faults on every run: dropped handlers, or else all the other kinds. */
export function sampleFaults(ts, dir, files, count, { handlers = false } = {}) {
  const rank = (fault) =>
    createHash('sha1')
      .update(`${path.relative(dir, fault.file)}:${fault.start}:${fault.kind}`)
      .digest('hex');
  return files
    .flatMap((file) => faultsIn(ts, file))
    .filter((fault) => (fault.kind === 'handler') === handlers)
    .map((fault) => [rank(fault), fault])
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .slice(0, count)
    .map(([, fault]) => fault);
}

/** Runs `action` with the fault in place, then restores the file. */
export function withFault(fault, action) {
  const original = fs.readFileSync(fault.file, 'utf8');
  fs.writeFileSync(
    fault.file,
    original.slice(0, fault.start) + fault.text + original.slice(fault.end),
  );
  try {
    return action();
  } finally {
    fs.writeFileSync(fault.file, original);
  }
}
