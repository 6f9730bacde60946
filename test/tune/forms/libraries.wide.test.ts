import { beforeAll, describe, expect, test } from 'vitest';
import { createProject } from '../../support/project.ts';
import { vitestConfig } from '../../support/suites.ts';
import { interactionsIn } from './support.ts';

const dependencies = {
  '@emotion/react': '11.14.0',
  '@emotion/styled': '11.14.1',
  '@hookform/resolvers': '7.0.22',
  '@mui/material': '5.18.0',
  '@types/react': '19.3.4',
  formik: '2.4.9',
  'happy-dom': '21.0.4',
  react: '19.3.1',
  'react-dom': '19.3.1',
  'react-dropzone': '20.2.3',
  'react-hook-form': '7.93.0',
  'react-router-dom': '6.30.6',
  vitest: '4.1.12',
  yup: '1.7.1',
  zod: '4.6.7',
};

const SOURCES = {
  'src/Weight.tsx': `import Button from '@mui/material/Button'; import MenuItem from '@mui/material/MenuItem'; import TextField from '@mui/material/TextField';
    import { Form, Formik } from 'formik'; import * as yup from 'yup';
    const rules = yup.object({ kilos: yup.number().min(30, 'Too light').max(300, 'Too heavy').required(), scale: yup.string().required('Which?') });
    export const Weight = ({ onSave }: { onSave: (values: object) => void }) => (
      <Formik initialValues={{ kilos: 0, scale: '' }} validationSchema={rules} onSubmit={(values) => onSave(values)}>{({ errors, touched, getFieldProps }) => <Form>
        <TextField id="kilos" label="Kilos" error={touched.kilos && Boolean(errors.kilos)} helperText={touched.kilos && errors.kilos} {...getFieldProps('kilos')} />
        <TextField id="scale" select label="Scale" error={touched.scale && Boolean(errors.scale)} {...getFieldProps('scale')}><MenuItem value="home">Home</MenuItem></TextField>
        <Button type="submit">Save</Button></Form>}</Formik>);`,
  'src/Account.tsx': `import { zodResolver } from '@hookform/resolvers/zod'; import { useForm } from 'react-hook-form'; import { z } from 'zod';
    const shape = z.object({
      nick: z.string().min(8, 'Not that').max(12, 'Not that'), badge: z.string().regex(/^[A-Z]{2}-\\d{3}$/, 'Not that'), contact: z.email('Not that'),
      password: z.string().min(14, 'Not that'), confirm: z.string(), terms: z.literal(true, 'Needed'),
    }).refine(({ password, confirm }) => password === confirm, { path: ['confirm'], message: 'Differs' });
    export function Account() {
      const { register, handleSubmit, formState: { errors } } = useForm({ resolver: zodResolver(shape) });
      return <form onSubmit={handleSubmit((values) => fetch('/api/accounts', { method: 'POST', body: JSON.stringify(values) }))}>
        {(['nick', 'badge', 'contact', 'password', 'confirm', 'terms'] as const).map((name) => <p key={name}>
          <label>{name}<input type={name === 'terms' ? 'checkbox' : 'text'} {...register(name)} /></label>{errors[name] && <i>{errors[name].message}</i>}</p>)}
        <button>Create</button></form>;
    }`,
  'src/Rename.tsx': `import { Form, useActionData } from 'react-router-dom';
    export function Rename() {
      const result = useActionData() as { error?: string } | undefined;
      return <Form method="post"><input aria-label="Title" name="title" /><button>Rename</button>{result && <p>{result.error ? 'Not renamed' : 'Renamed'}</p>}</Form>;
    }`,
  'src/Star.tsx': `import { useFetcher } from 'react-router-dom';
    export function Star() {
      const fetcher = useFetcher();
      return <button onClick={() => fetcher.submit({ star: 'yes' }, { method: 'post', action: '/stars/7' })}>{fetcher.state === 'idle' ? 'Star' : 'Starring'}</button>;
    }`,
  'src/Attach.tsx': `import { useDropzone } from 'react-dropzone';
    export function Attach({ onFiles }: { onFiles: (names: string[]) => void }) {
      const { getRootProps, getInputProps } = useDropzone({ accept: { 'application/pdf': ['.pdf'] }, onDrop: (files) => onFiles(files.map(({ name }) => name)) });
      return <div {...getRootProps()}><input {...getInputProps()} />Drop papers</div>;
    }`,
  'src/Spins.tsx': `export const Spins = ({ onDone }: { onDone: () => void }) => <>
    <button onClick={() => { for (let turn = 1; turn > 0; turn = 1); }}>Spin</button>
    <button onClick={onDone}>Done</button></>;`,
};

const RUNNERS = {
  'Jest and jsdom': {},
  'Vitest and happy-dom': {
    'package.json': JSON.stringify({ type: 'module', devDependencies: { vitest: '*' } }),
    'jest.config.cjs': null,
    'vitest.config.mjs': vitestConfig({
      environment: 'happy-dom',
      server: { deps: { inline: [/@mui/] } },
    }),
  },
};

describe.each(Object.keys(RUNNERS))('under %s', (runner) => {
  let project;
  let summary;
  const interactionsOf = (name) => interactionsIn(project, name);

  beforeAll(async () => {
    project = createProject({ ...SOURCES, ...RUNNERS[runner] }, { dependencies });
    const { status, output } = await project.snappify(['src', '--tune', '--run']);
    expect(status, output).toBe(0);
    summary = output;
  }, 900_000);

  test('a form of Formik and MUI is sent, at the limits of its schema and not beyond', () => {
    for (const kilos of [30, 300])
      expect(interactionsOf('Weight')).toContain(`onSave({ kilos: "${kilos}", scale: "home" })`);
    for (const text of ['"29"', '"301"', 'Too light', 'Too heavy'])
      expect(interactionsOf('Weight')).toContain(text);
    expect(project.read('tests/Weight.test.tsx')).not.toContain('find(');
  });

  test('a form of React Hook Form is sent, though its messages tell nothing of its schema', () => {
    expect(interactionsOf('Account')).toMatch(
      /POST \/api\/accounts {"nick":"\w{8}","badge":"[A-Z]{2}-\d{3}","contact":"user@example.com","password":("\S{14}"),"confirm":\1,"terms":true}/,
    );
    expect(interactionsOf('Account')).toMatch(/POST \/api\/accounts {"nick":"\w{12}"/);
  });

  test("React Router's <Form> finds an action, which succeeds and fails", () => {
    for (const text of ['action("POST /", { title: "Sample" })', 'Renamed', 'Not renamed'])
      expect(interactionsOf('Rename')).toContain(text);
  });

  test('a fetcher finds an action at any address', () => {
    expect(interactionsOf('Star')).toContain('action("POST /stars/7", { star: "yes" })');
    expect(interactionsOf('Star')).toContain('Starring');
    expect(summary).not.toMatch(/object Object|(Star|Rename):.*throws/);
  });

  test('a drop zone gets a file that it accepts', () => {
    expect(interactionsOf('Attach')).toContain('onFiles(["document.pdf"])');
  });

  test('a click that never ends is named with its line, and costs no other interaction', () => {
    expect(summary).toMatch(/Spins[^]*click "Spin"[^]*(line |:)2\b/);
    expect(interactionsOf('Spins')).toContain('onDone(');
  });
});
