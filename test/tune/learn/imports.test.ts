import { beforeAll, describe, expect, test } from 'vitest';
import { createProject } from '../../support/project.ts';
import { vitestConfig } from '../../support/suites.ts';
import { REACT_18 } from '../../support/toolchains.ts';

const FILES = {
  'node_modules/desk/package.json': JSON.stringify({ name: 'desk', main: 'index.js' }),
  'node_modules/desk/index.js': `const React = require('react');
    exports.whoAsks = () => { throw new Error('Only on a server'); };
    exports.loadRows = async (table) => new Promise(() => {});
    exports.watchRoom = (room, listener) => () => {};
    const [Root, Person] = [React.createContext(), React.createContext()];
    const need = (context) => { const held = React.useContext(context); if (!held) throw new Error('Outside'); return held; };
    exports.useVisitor = () => (need(Root), need(Person).value);
    exports.useScreen = () => React.useState({ isNarrow: false })[0];
    exports.useRouteValues = () => ({ day: 'day' });
    const drawer = { open() {} };
    exports.useDrawer = () => drawer;
    exports.notify = Object.assign(() => 1, { good: () => 2 });
    exports.Gate = function Gate() { throw new Error('Missing key'); };
    exports.cloudName = () => { const name = process.env.DESK_CLOUD; if (!name) throw new Error('Set DESK_CLOUD'); return name; };
    exports.Plot = () => React.createElement('canvas');`,
  'src/Bills.jsx': `import { loadRows, whoAsks } from 'desk';
    export async function Bills() {
      const { owner } = whoAsks();
      if (!owner) return <p>Nobody</p>;
      const rows = await loadRows(owner);
      return <ul>{rows.docs.map((doc) => <li key={doc.id}>Bill {doc.data().title}</li>)}</ul>;
    }`,
  'src/Room.jsx': `import { useEffect, useState } from 'react';
    import { watchRoom } from 'desk';
    export function Room() {
      const [room, setRoom] = useState();
      useEffect(() => watchRoom('hall', (told) => setRoom(told.data())), []);
      return room ? <h2>Room {room.topic}</h2> : <progress />;
    }`,
  'src/Visitor.jsx': `import { useVisitor } from 'desk';
    export function Visitor() {
      const { isReady, person } = useVisitor();
      if (!isReady) return <progress />;
      return <p>Hello {person.name}<button onClick={() => person.leave('now')}>Leave</button></p>;
    }`,
  'src/Day.jsx': `import { useRouteValues, useScreen } from 'desk';
    export const Day = () => <time>Year {new Date(useRouteValues().day).getFullYear()}</time>;
    export const Menu = () => (useScreen().isNarrow ? <i>Narrow</i> : <nav>Wide</nav>);`,
  'src/Share.jsx': `import { notify, useDrawer } from 'desk';
    export function Share() {
      const { open } = useDrawer();
      const copy = () => { navigator.clipboard.writeText('link'); localStorage.setItem('shared', 'yes'); notify.good('Link copied'); };
      return <p><button onClick={() => open('help')}>Help</button><button onClick={copy}>Copy</button></p>;
    }`,
  'src/Sales.jsx': `import { Plot } from 'desk';
    export const Sales = () => <figure><Plot kind="bar" data={{ sets: [{ points: [3, 5 * 2] }] }} /></figure>;`,
  'src/Consent.jsx': `const cookieNamed = (name) => document.cookie.split('; ').find((part) => part.startsWith(name + '='));
    export const Consent = () => (cookieNamed('agreed') ? <p>Thanks</p> : <p>May we?</p>);`,
  'src/Bar.jsx': `export const Bar = () => (window.innerWidth < 600 ? <i>Phone</i> : <b>Desk</b>);`,
  'src/Door.jsx': `import { Gate } from 'desk';
    export const Door = () => <Gate level="high"><h1>Inside</h1></Gate>;`,
  'src/Cloud.jsx': `import { cloudName } from 'desk';
    export const Cloud = () => <p>In {cloudName('images')}</p>;`,
  'src/look.js': `import { createContext } from 'react';
    export class Look { get tone() { return 'warm'; } }
    export const LookContext = createContext(null);`,
  'src/Tone.jsx': `import { Component } from 'react';
    import * as look from './look';
    export class Tone extends Component { render() { return <p>Tone {this.context.tone}</p>; } }
    Object.assign(Tone, { contextType: look['Look' + 'Context'] });`,
  'testing/helpers.jsx': `import { render } from '@testing-library/react';
    import { Look, LookContext } from '../src/look';
    const wrapper = ({ children }) => <LookContext.Provider value={new Look()}>{children}</LookContext.Provider>;
    export const renderInApp = (element) => ({ ...render(element, { wrapper }) });`,
};

const CONTENT = {
  Bills: ['Bill doc title 1', 'Nobody'],
  Room: [/Room \w/],
  Visitor: ['Hello person name', '<progress', 'leave("now")'],
  Day: [/Year 20\d\d/, 'Narrow', 'Wide'],
  Share: [
    'open("help")',
    'clipboard.writeText("link")',
    'localStorage.setItem("shared", "yes")',
    'notify.good("Link copied")',
  ],
  Sales: ['data: { sets: [{ points: [3, 10] }] }', 'kind: "bar"'],
  Consent: ['Thanks', 'May we?'],
  Bar: ['Phone', 'Desk'],
  Door: [/level="high"\s+of="Gate"[^]*Inside/],
  Cloud: ['In desk-cloud'],
  Tone: ['Tone warm'],
};

describe.each([
  ['jest', 19, {}, {}],
  [
    'vitest',
    18,
    { 'vitest.config.mjs': vitestConfig() },
    {
      dependencies: {
        ...REACT_18,
        '@testing-library/react': '16.3.0',
        '@testing-library/dom': '10.4.1',
        '@testing-library/user-event': '14.6.1',
      },
    },
  ],
])('under %s and React %i', (runner, _react, files, packages) => {
  const project = createProject({ ...FILES, ...files }, packages);
  const snapshotOf = (name) => project.read(`tests/__snapshots__/${name}.test.jsx.snap`);
  beforeAll(async () => {
    const tuned = await project.snappify(['src', '--tune', `--runner=${runner}`]);
    expect(tuned.output).toContain('Content: 12 guarded, 0 partly guarded, 0 skipped.');
    const ran = await project[runner]();
    expect(ran.status, ran.output).toBe(0);
  });

  test.each(Object.entries(CONTENT))('%s draws what its imports stand between', (name, texts) => {
    for (const text of texts) expect(snapshotOf(name)).toMatch(text);
    expect(snapshotOf(name)).not.toMatch(/NaN|undefined/);
  });

  test("a test names a hook's result, and not the contexts inside its package", () => {
    expect(project.read('tests/Visitor.test.jsx')).toContain('answer.returns(useVisitor');
    expect(project.read('tests/Visitor.test.jsx')).not.toContain('answer.context');
  });

  test('an answer that one case alone has stands in that case', () => {
    expect(project.read('tests/Bar.test.jsx')).not.toMatch(/renderWith|undefined/);
  });

  test('a switch is on only where it adds something', () => {
    expect(project.read('tests/Room.test.jsx')).not.toMatch(/recordEffects|chartData/);
  });
});
