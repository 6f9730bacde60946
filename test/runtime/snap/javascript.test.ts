import { beforeAll, expect, test } from 'vitest';
import { createProject } from '../../support/project.ts';
import { expectQuietPass } from '../../support/suites.ts';
import { outputsOf, snapshotsOf } from './app.ts';

const project = createProject({
  'tsconfig.json': null,
  'src/validators.js': `
    export const TONES = ['calm', 'loud'];
    export const hex = (props, name) => (/^#/.test(props[name]) ? null : new Error('not hex'));
    hex.isRequired = hex;
    export const isbn = () => null;
    isbn.isRequired = isbn;`,
  'src/Swatch.js': `
    import PropTypes from 'prop-types';
    import { hex, TONES } from './validators';
    const shared = { tone: PropTypes.oneOf(TONES) };
    export default function Swatch({ paint, tone, note }) {
      return <i className={tone}>{paint.color} {note}</i>;
    }
    Swatch.propTypes = { ...shared, paint: PropTypes.shape({ color: hex.isRequired }).isRequired, note: hex };`,
  'src/Book.jsx': `
    import { Component } from 'react';
    import PropTypes from 'prop-types';
    import { isbn } from './validators';
    export class Book extends Component {
      static propTypes = { code: isbn.isRequired, pages: PropTypes.number.isRequired, parts: PropTypes.arrayOf(PropTypes.shape({ code: isbn.isRequired })).isRequired };
      render() { return <p>{this.props.pages}</p>; }
    }`,
  'src/Dot.jsx': `
    import { hex } from './validators';
    export const Dot = ({ color }) => <i>{color}</i>;
    Dot.propTypes = { color: hex };`,
  'src/Greeting.jsx': `
    /** @typedef {string} Nickname */
    /** @param {{ name: Nickname, mood?: 'glad' | 'sad' }} props */
    export const Greeting = ({ name, mood }) => <p className={mood}>{name}</p>;`,
  'snappify.config.js': `module.exports = { fixtures: { hex: '#abc', number: 42, Nickname: 'Nick' } };`,
  'snaps/all.test.js': `
    const { snap } = require('snappify');
    const Swatch = require('../src/Swatch').default;
    const { Book } = require('../src/Book');
    snap(Swatch);
    snap(Book);
    snap(require('../src/Dot').Dot, '../src/Dot.jsx', { fixturesByPropType: { hex: '#abc' } });
    for (const name of ['Greeting']) snap(require('../src/' + name)[name]);`,
});
let generated: string;
let tested: string;

beforeAll(async () => {
  generated = (await project.snappify(['src/*.{js,jsx}'])).output;
  const result = await project.jest();
  expectQuietPass(result);
  tested = result.output;
});

test('snap() and written tests agree on PropTypes and JSDoc, with no tsconfig', () => {
  expect(snapshotsOf(project, 'snaps')).toEqual(snapshotsOf(project, 'tests'));
  expect(Object.values(outputsOf(project, 'snaps'))).toEqual(
    expect.arrayContaining(['<p class="sad">Nick</p>', '<p>42</p>', '<i class="loud">#abc</i>']),
  );
});

test('a custom validator takes its fixture by name, at any depth', () => {
  expect(outputsOf(project, 'snaps')['Swatch all props']).toContain('#abc #abc');
  expect(outputsOf(project, 'snaps')['Dot all props']).toBe('<i>#abc</i>');
});

test('a required one with no fixture is reported with the lines to add', () => {
  for (const output of [generated, tested]) {
    expect(output).toMatch(/required prop "code".*\n.*fixtures: \{ isbn: \.\.\. \}/);
    expect(output).toContain('required prop "parts.code"');
    expect(output).not.toContain('fixtures: { hex');
  }
});
