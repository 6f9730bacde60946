import { beforeAll, expect, test } from 'vitest';
import { snapshotsOf } from '../runtime/snap/app.ts';
import { createProject } from '../support/project.ts';

const SOURCES = {
  'src/Remove.tsx': `import { useState } from 'react'; import { createPortal } from 'react-dom';
    export function Remove({ id, onRemove }: { id: string; onRemove: (id: string) => void }) {
      const [isAsking, setAsking] = useState(false);
      return <><button onClick={() => setAsking(true)}>Delete</button>
        {isAsking && createPortal(<p role="dialog"><button onClick={() => onRemove(id)}>Yes</button></p>, document.body)}</>;
    }`,
  'src/SignUp.tsx': `import { useState, type FormEvent } from 'react';
    export function SignUp() {
      const [email, setEmail] = useState(''); const [note, setNote] = useState('');
      async function submit(event: FormEvent) {
        event.preventDefault();
        if (!email.includes('@')) return setNote('Not an address');
        try { const { member } = await (await fetch('/api/members', { method: 'POST', body: JSON.stringify({ email }) })).json(); setNote('Welcome, ' + member.email); }
        catch { setNote('Try again'); }
      }
      return <form onSubmit={submit}><input aria-label="Email" value={email} onChange={(event) => setEmail(event.target.value)} />
        <button>Join</button><output>{note}</output></form>;
    }`,
  'src/Wizard.tsx': `import { useState } from 'react';
    export function Wizard() {
      const [page, setPage] = useState(0);
      let body = <p>Start</p>;
      if (page === 1) body = <select>{Array.from({ length: 200 }, (_, at) => <option key={at}>{2000 + at}</option>)}</select>;
      if (page === 2) body = <h2>Third</h2>;
      if (page === 3) body = <h3>Fourth</h3>;
      if (page === 4) body = <h4>Last</h4>;
      return <>{body}<button onClick={() => setPage(page + 1)}>Next</button></>;
    }`,
  'src/Reset.tsx': `export const Reset = ({ onReset }: { onReset: () => void }) => <button onClick={() => confirm('Sure?') && onReset()}>Reset</button>;`,
  'src/Unlock.tsx': `import { useState } from 'react';
    export function Unlock({ onCode, onPin }: Record<'onCode' | 'onPin', (digits: string) => void>) {
      const [digits, setDigits] = useState(['', '', '', '']);
      function change(at: number, digit: string) {
        const next = digits.map((old, place) => (place === at ? digit : old));
        setDigits(next); if (next.every(Boolean)) onCode(next.join(''));
      }
      return <><p>{digits.map((digit, at) => <input key={at} aria-label={'Digit ' + at} maxLength={1} value={digit} onChange={(event) => change(at, event.target.value)} />)}</p>
        <input aria-label="Secret" type="password" inputMode="numeric" onChange={({ target }) => /^[0-9]{6}$/.test(target.value) && onPin(target.value)} /></>;
    }`,
  'src/Guest.tsx': `import { useState, type FormEvent } from 'react';
    export function Guest({ onSave }: { onSave: (town: string, firm: string) => void }) {
      const [town, setTown] = useState(''); const [firm, setFirm] = useState('');
      function submit(event: FormEvent) { event.preventDefault(); if (town) onSave(town, firm ? firm : 'no firm'); }
      return <form onSubmit={submit}><input aria-label="Town" aria-required value={town} onChange={(event) => setTown(event.target.value)} />
        <input aria-label="Firm" value={firm} onChange={(event) => setFirm(event.target.value)} /><button>Save</button></form>;
    }`,
  'src/Menu.tsx': `import { createContext, useContext, useState, type ReactNode } from 'react';
    const Opened = createContext<[boolean, (isOpen: boolean) => void] | null>(null);
    export const Menu = ({ children }: { children: ReactNode }) => <Opened.Provider value={useState(false)}>{children}</Opened.Provider>;
    export function MenuToggle() { const [, setOpen] = useContext(Opened)!; return <button onClick={() => setOpen(true)}>More</button>; }
    export function MenuList() { const [isOpen] = useContext(Opened)!; return isOpen ? <ul /> : null; }`,
  'src/Today.tsx': `const today = new Date().toISOString();
    export const Today = ({ onPick }: { onPick: (day: string) => void }) => <button onClick={() => onPick(today)}>Today</button>;`,
  'src/Catching.tsx': `import { useState } from 'react';
    export function Catching() {
      const [note, setNote] = useState('');
      function load() { try { setNote(JSON.parse('{}').user.name); } catch (error) { setNote(String(error)); } }
      return <button onClick={load}>Load{note && <b>{note}</b>}</button>;
    }`,
  'src/Slow.tsx': `import { useEffect, useState } from 'react';
    export function Slow({ isWide }: { isWide?: boolean }) {
      const [isLate, setLate] = useState(false);
      useEffect(() => { const timer = setTimeout(() => setLate(true), 1000); return () => clearTimeout(timer); }, []);
      return isLate ? <ul className={isWide ? 'wide' : 'narrow'}><li>a</li><li>b</li><li>c</li></ul> : null;
    }`,
  'src/Modal.tsx': `import { useEffect, useRef } from 'react'; import { createPortal } from 'react-dom';
    export function Modal({ onSave, onClose }: { onSave: () => void; onClose: () => void }) {
      const behind = useRef<HTMLButtonElement>(null);
      useEffect(() => behind.current!.parentElement!.setAttribute('aria-hidden', 'true'), []);
      return <><button ref={behind} onClick={onSave}>Save</button>{createPortal(<button onClick={onClose}>Close</button>, document.body)}</>;
    }`,
  'src/kit.js': `import { createElement, useState } from 'react';
    export function KitButton({ children, onClick }) {
      const [isPressed, setPressed] = useState(false);
      return createElement('button', { className: isPressed ? 'pressed' : 'idle', onClick, onMouseDown: () => setPressed(true) },
        children, isPressed && createElement('span', { className: 'MuiTouchRipple-root' }));
    }`,
  'src/kit.d.ts': `export function KitButton(props: { children: string; onClick?: () => void }): null;`,
  'src/Toolbar.tsx': `import { KitButton } from './kit';
    export const Toolbar = ({ onPrint }: { onPrint: () => void }) => <><KitButton>Idle</KitButton><KitButton onClick={onPrint}>Print</KitButton></>;`,
  'src/Sheet.tsx': `export const Sheet = ({ onClose }: { onClose: () => void }) => <div><div className="css-1x2y MuiBackdrop-root" onClick={onClose} /></div>;`,
  'src/Asking.tsx': `import { useEffect } from 'react'; import { createPortal } from 'react-dom'; import { createRoot } from 'react-dom/client';
    let layers = 0;
    function Question() {
      useEffect(() => { layers += 1; return () => void (layers -= 1); }, []);
      return createPortal(<p role="alertdialog">Really?</p>, document.body);
    }
    export const Asking = () => <button data-layers={layers} onClick={() => createRoot(document.createElement('div')).render(<Question />)}>Ask</button>;`,
  'src/Faulty.tsx': `export const Faulty = () => <button onClick={() => JSON.parse('{')}>Parse</button>;`,
};
const project = createProject({
  ...SOURCES,
  'snaps/all.test.tsx': `import { snap } from 'snappify'; import { Remove } from '../src/Remove'; import { SignUp } from '../src/SignUp';
    snap(Remove); snap(SignUp);`,
});
let summary;
const interactionsOf = (name) =>
  Object.entries(snapshotsOf(project, `tests/${name}.test.tsx`))
    .filter(([title]) => title.includes(' interactions '))
    .map((entry) => entry.join('\n'))
    .join('\n');

beforeAll(async () => {
  const { status, output } = await project.snappify(['src', '--tune']);
  expect(status, output).toBe(0);
  summary = output;
  const ran = await project.jest();
  expect(ran.status, ran.output).toBe(0);
});

test('steps go on into a portal, and store what changed and what was called', () => {
  expect(project.read('tests/Remove.test.tsx')).toContain(`getByRole("button", { name: "Yes" })`);
  expect(interactionsOf('Remove')).toMatch(
    /click "Delete", then "Yes" 1[^]*\+ .*dialog[^]*onRemove\("/,
  );
});

test('a form is sent empty and filled, and its request succeeds and fails', () => {
  for (const text of [
    'Not an address',
    'POST /api/members {"email":"',
    'Welcome, user@',
    'Try again',
  ])
    expect(interactionsOf('SignUp')).toContain(text);
});

test('a click is repeated while it leads on, past a list of years that holds this one', () => {
  expect(interactionsOf('Wizard')).toContain('Last');
});

test('a form is also sent with its required fields alone', () => {
  expect(interactionsOf('Guest')).toContain('onSave("Sample", "no firm")');
});

test('a code gets digits, also one in each of its boxes', () => {
  expect(interactionsOf('Unlock')).toContain('onCode("1234")');
  expect(interactionsOf('Unlock')).toContain('onPin("123456")');
});

test('a parent is tried with its parts as children', () => {
  expect(interactionsOf('Menu')).toMatch(/Menu interactions click "More" 1[^]*\+ <ul/);
});

test('props of content that comes after a delay are varied after a wait', () => {
  expect(snapshotsOf(project, 'tests/Slow.test.tsx')).toMatchObject({
    'Slow isWide: true, after wait 1000 ms 1': expect.stringContaining('wide'),
  });
});

test('a date that a module takes as it loads comes from the pinned clock', () => {
  expect(interactionsOf('Today')).toMatch(/onPick\("2024-/);
});

test('no step is taken on the page behind a modal', () => {
  expect(interactionsOf('Modal')).toContain('onClose(');
  expect(interactionsOf('Modal')).not.toContain('onSave(');
});

test("a kit's own show of a press is no reason for a step, and its ripple is not stored", () => {
  expect(interactionsOf('Toolbar')).toContain('onPrint(');
  expect(interactionsOf('Toolbar')).not.toMatch(/Idle|Ripple/);
});

test("a kit's part with no role or text is found by its published class, not by its place", () => {
  expect(interactionsOf('Sheet')).toContain('click div.MuiBackdrop-root');
});

test('a dialog that a step opens in a root of its own is stored, and does not outlive the test', () => {
  expect(interactionsOf('Asking')).toContain('Really?');
  expect(project.read('tests/__snapshots__/Asking.test.tsx.snap')).not.toMatch(/layers="[1-9]/);
});

test('a dialog of the browser is answered', () => {
  expect(interactionsOf('Reset')).toMatch(/confirm\("Sure\?"\)\s+onReset\(\)/);
});

test('a step that throws is a finding of tuning and of fuzz, and is not kept', async () => {
  expect(summary).toMatch(/Faulty[^]*click "Parse"[^]*JSON/);
  expect(interactionsOf('Faulty')).toBe('');
  expect(await project.snappify(['fuzz', 'src/Faulty.tsx'])).toMatchObject({
    status: 1,
    output: expect.stringContaining('click "Parse"'),
  });
});

test('a fault that the component catches and shows is a finding, and no snapshot holds it', () => {
  expect(summary).toMatch(/Catching[^]*click "Load"[^]*shows an error that it caught: Cannot read/);
  expect(interactionsOf('Catching')).toBe('');
});

test('the tests type-check, and snap() takes the same steps', async () => {
  expect((await project.tsc()).output).toBe('');
  const once = snapshotsOf(project, 'snaps');
  expect(Object.keys(once).join()).toContain('interactions');
  expect(snapshotsOf(project, 'tests')).toMatchObject(once);
});

test('a dropped handler fails, and so does a step whose target is gone, even after tuning again', async () => {
  project.write('src/Reset.tsx', SOURCES['src/Reset.tsx'].replace(/ onClick=.*\}>/, '>'));
  project.write('src/Remove.tsx', SOURCES['src/Remove.tsx'].replace('>Delete<', '>Drop<'));
  const { status, output } = await project.snappify(['src/Re*.tsx', '--tune', '--run']);
  expect(output).toContain('Nothing happens.');
  expect(output).toContain('its target is gone');
  expect(status).toBe(1);
});

test('with too old a Testing Library, tuning says what to install and goes on', async () => {
  const older = createProject({
    'src/Reset.tsx': SOURCES['src/Reset.tsx'],
    'node_modules/@testing-library/user-event/package.json': '{ "version": "13.5.0" }',
  });
  const { status, output } = await older.snappify(['src', '--tune']);
  expect(output).toContain('npm install --save-dev @testing-library/user-event@latest');
  expect(status).toBe(0);
  expect(older.read('tests/Reset.test.tsx')).not.toContain('interactions');
});
