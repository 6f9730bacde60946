import { beforeAll, describe, expect, test } from 'vitest';
import { createProject } from '../../support/project.ts';
import { vitestConfig } from '../../support/suites.ts';
import { interactionsIn } from './support.ts';

const SOURCES = {
  'src/rules.ts': `export function complaintsOf({ handle, seats, agrees }: Record<string, unknown>) {
      return {
        handle: String(handle).length < 9 ? 'Use at least 9 characters' : '',
        seats: Number(seats) >= 35 ? '' : 'Must be 35 or more',
        agrees: agrees ? '' : 'You must agree',
      };
    }`,
  'src/Booking.tsx': `import { useState, type FormEvent } from 'react'; import { complaintsOf } from './rules';
    export function Booking() {
      const [complaints, setComplaints] = useState<Record<string, string>>({}); const [note, setNote] = useState('');
      async function submit(event: FormEvent<HTMLFormElement>) {
        event.preventDefault();
        const values = Object.fromEntries(new FormData(event.currentTarget)); const found = complaintsOf(values);
        setComplaints(found);
        if (Object.values(found).some(Boolean)) return;
        const response = await fetch('/api/bookings', { method: 'POST', body: JSON.stringify(values) });
        setNote(response.ok ? 'Booked' : 'Refused with ' + response.status);
      }
      return <form onSubmit={submit}>
        <p><input aria-label="Handle" name="handle" /><i>{complaints.handle}</i></p>
        <p><input aria-label="Seats" name="seats" type="number" /><i>{complaints.seats}</i></p>
        <p><input aria-label="Terms" name="agrees" type="checkbox" /><i>{complaints.agrees}</i></p>
        <button>Book</button><output>{note}</output></form>;
    }`,
  'src/Picky.tsx': `import { useState } from 'react';
    async function send() { const { data } = await (await fetch('/graphql', { method: 'POST', body: '{}' })).json(); if (!data) throw new Error('No data'); }
    export function Picky() {
      const [note, setNote] = useState('');
      return <button onClick={() => send().then(() => setNote('Kept'), () => setNote('Lost'))}>Keep{note && <b>{note}</b>}</button>;
    }`,
  'src/Import.tsx': `import { useState } from 'react';
    export function Import({ onRows }: { onRows: (rows: string[]) => void }) {
      const [dropped, setDropped] = useState('');
      function read(file: File) { const reader = new FileReader(); reader.onload = () => onRows(String(reader.result).split('\\n')); reader.readAsText(file); }
      return <><input aria-label="Table" type="file" accept=".csv" onChange={(event) => read(event.target.files![0])} />
        <p onDrop={async ({ dataTransfer }) => setDropped(await dataTransfer.files[0].text())}>Drop here</p><output>{dropped}</output></>;
    }`,
  'src/kit.js': `import { createElement as h, useState } from 'react';
    export function DayField({ onChange }) {
      const [part, setPart] = useState(''); const [isOpen, setOpen] = useState(false);
      const guard = h('div', { tabIndex: 0, onFocus: () => setPart('guard'), onClick: () => setPart('guard') });
      return h('div', null, guard, ['MM', 'DD'].map((name) => h('span', { key: name, role: 'spinbutton', onClick: () => setPart(name) }, name)), part && h('i', null, part),
        h('button', { onClick: () => setOpen(true) }, 'Choose day'),
        isOpen && h('button', { role: 'gridcell', onClick: () => onChange('2024-01-07') }, '7'));
    }`,
  'src/kit.d.ts': `export function DayField(props: { onChange: (day: string) => void }): null;`,
  'src/Due.tsx': `import { DayField } from './kit';
    export const Due = ({ onDue }: { onDue: (day: string) => void }) => <DayField onChange={(day) => onDue(day)} />;`,
  'src/Throws.tsx': `export const Throws = () => <button onClick={() => { throw { status: 405, reason: 'No way' }; }}>Go</button>;`,
};

const RUNNERS = {
  jest: {},
  vitest: {
    'package.json': JSON.stringify({ type: 'module', devDependencies: { vitest: '*' } }),
    'jest.config.cjs': null,
    'vitest.config.mjs': vitestConfig({ environment: 'jsdom' }),
  },
};

describe.each(['jest', 'vitest'])('under %s', (runner) => {
  const options = { tags: runner === 'jest' ? [] : ['wide'] };
  let project;
  let summary;
  const interactionsOf = (name) => interactionsIn(project, name);

  beforeAll(async () => {
    project = createProject({ ...SOURCES, ...RUNNERS[runner] });
    const { status, output } = await project.snappify(['src/*.tsx', '--tune', '--run']);
    expect(status, output).toBe(0);
    summary = output;
  });

  test('a form is filled as its messages ask, and its request is stored', options, () => {
    expect(interactionsOf('Booking')).toContain(
      'POST /api/bookings {"handle":"Samplexxx","seats":"35","agrees":"on"}',
    );
    expect(project.read('tests/Booking.test.tsx')).not.toMatch(/"Sample"/);
  });

  test('"then it fails" is an answer of 500, and "then it succeeds" one of 200', options, () => {
    expect(interactionsOf('Booking')).toMatch(
      /then it fails 1\s+"\n(.+\n)*? +\+ +Refused with 500/,
    );
    expect(interactionsOf('Booking')).toMatch(/then it succeeds 1\s+"\n(.+\n)*? +\+ +Booked/);
    expect(interactionsOf('Booking')).not.toContain('is answered');
  });

  test('a reply that the client refuses is not called a success', options, () => {
    expect(interactionsOf('Picky')).toContain('Lost');
    expect(interactionsOf('Picky')).not.toContain('succeeds');
  });

  test('an upload fits `accept`, and what is read from it is stored', options, () => {
    expect(project.read('tests/Import.test.tsx')).toContain('"table.csv"');
    expect(interactionsOf('Import')).toContain('onRows(["name,amount", "Sample,20"])');
  });

  test('a file is dropped', options, () => {
    expect(interactionsOf('Import')).toMatch(/drop a file on "Drop here"[^]*\+ +name,amount/);
  });

  test("steps in a kit's widget lead to the component's handler, and nowhere else", options, () => {
    expect(interactionsOf('Due')).toContain('onDue("2024-01-07")');
    expect(project.read('tests/Due.test.tsx')).not.toMatch(/spinbutton|find\(|"MM"/);
  });

  test('a thrown value that is no error is told by its members', options, () => {
    expect(summary).toContain('{ status: 405, reason: "No way" }');
  });

  test('the tests type-check, and a long one gets more time', options, async () => {
    expect(project.read('tests/Booking.test.tsx')).toContain('}, 60000);');
    expect(JSON.parse(project.read('.snappify/src/Booking.tsx.json')).version).toBe(4);
    if (runner === 'jest') expect((await project.tsc()).output).toBe('');
  });

  test('a limit that moves by one fails a test', options, async () => {
    project.write('src/rules.ts', SOURCES['src/rules.ts'].replace('>= 35', '>= 34'));
    const { status, output } = await project.snappify(['src/Booking.tsx', '--check', '--run']);
    expect(output).toContain('on each side of its limits');
    expect(status).toBe(1);
  });
});
