export const SECRETS = {
  file: 'file-secret-1234',
  local: 'local-secret-5678',
  shell: 'shell-secret-9012',
};

const effect = (name, head, call) =>
  `import { useEffect } from 'react'; ${head}
   export function ${name}() { useEffect(() => { ${call}; }, []); return <p>${name}</p>; }`;

/** An application that does at load, and on a server, what no test may do. `env` is how it reads variables. */
export const appFiles = (env) => ({
  '.env': `VITE_SHOP_NAME=${SECRETS.file}\nVITE_MAINTENANCE=yes\n`,
  '.env.local': `VITE_API_KEY=${SECRETS.local}\n`,
  '.env.example': 'VITE_HELP_URL=https://help.example.org\nVITE_API_KEY=\n',
  'lib/effects.ts': `import fs from 'node:fs';
    export const happen = (what) => fs.appendFileSync('happened.txt', what + '\\n');`,
  'lib/actions.ts': `// Runs on the server.
    'use server';
    import { happen } from './effects';
    const wrap = (work) => async () => work();
    export async function countVisit() { happen('countVisit'); }
    export const wrapped = wrap(() => happen('wrapped'));`,
  'lib/inline.ts': `import { happen } from './effects';
    export async function archive(id: number) { 'use server'; happen('archive'); }
    export const makeAction = () => async () => { 'use server'; happen('closure'); };
    export const label = () => 'Archive';`,
  'lib/settings.ts': `import { validate } from 'validator';
    export const settings = validate(${env}, {
      VITE_HELP_URL: /^https:/,
      VITE_HOOK: /^https:/,
      VITE_STAGE: ['blue', 'green'],
      VITE_SIGNATURE: /^.{32}$/, // 32 characters
    });`,
  'node_modules/validator/package.json': '{ "name": "validator" }',
  'node_modules/validator/index.js': `exports.validate = (given, rules) => {
    const fits = (rule, value) => value !== undefined && (rule.test ? rule.test(value) : rule.includes(value));
    const bad = Object.keys(rules).filter((name) => !(name in given) || !fits(rules[name], given[name]));
    if (bad.length > 0) { console.error('Refused:', bad); throw new Error('Invalid environment'); }
    return Object.fromEntries(Object.keys(rules).map((name) => [name, given[name]]));
  };`,
  'node_modules/painter/package.json': '{ "name": "painter" }',
  'node_modules/painter/index.js': `document.createElement('canvas').getContext('2d').fillStyle = 'red'; exports.color = 'red';`,
  'src/Visit.tsx': effect(
    'Visit',
    `import * as actions from '../lib/actions'; import { archive, makeAction } from '../lib/inline';
     const kept = actions.countVisit.bind(null); void actions.wrapped();`,
    'void kept(); void archive(1); void makeAction()()',
  ),
  'src/Archive.tsx': `import { archive, label } from '../lib/inline';
    export const Archive = () => <button onClick={() => archive(7)}>{label()}</button>;`,
  'src/Shop.tsx': `const name = ${env}.VITE_SHOP_NAME;
    export function Shop() {
      if (${env}.VITE_MAINTENANCE) return <p>closed</p>;
      const send = () => fetch(\`\${${env}.VITE_API_URL}/orders?key=\${${env}.VITE_API_KEY}\`, { method: 'POST' });
      return <button onClick={send} title={${env}.SHELL_TOKEN} lang={${env}.VITE_TONE ?? 'plain'} value={${env}.FOR_TESTS}>{name}</button>;
    }`,
  'src/Help.tsx': `import { settings } from '../lib/settings'; export const Help = () => <p>{Object.values(settings).join(' ')}</p>;`,
  'src/Footer.tsx': `import { color } from 'painter';
    const [year, opening, now] = [new Date().getFullYear(), new Date(2024, 2, 1, 9), Date.now];
    const hour = new Date(0).toLocaleTimeString(undefined, { hour: 'numeric', hour12: false, hourCycle: 'h23' });
    const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
    export const Footer = () => <p>{[color, year, opening.toISOString(), now(), zone, Number(hour) % 24, new Date(2024, 6, 1).toISOString()].join(' ')}</p>;`,
  'own/line.test.tsx': `import { snap } from 'snappify'; import { Visit } from '../src/Visit'; import { Shop } from '../src/Shop';
    import { Footer } from '../src/Footer';
    snap(Visit); snap(Shop); snap(Footer);
    test('a test of the user beside them', () => {
      expect(process.env.SHELL_TOKEN).toBe(process.env.EXPECTED_TOKEN);
      expect(new Date().getFullYear()).toBeGreaterThan(2024);
    });`,
  'own/plain.test.tsx': `import fs from 'node:fs'; import { archive } from '../lib/inline'; import { countVisit } from '../lib/actions';
    test('is left alone', async () => {
      expect(process.env.SHELL_TOKEN).toBe(process.env.EXPECTED_TOKEN);
      expect(Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(process.env.EXPECTED_ZONE);
      await archive(1); await countVisit();
      expect(fs.readFileSync('happened.txt', 'utf8')).toBe('archive\\ncountVisit\\n');
      fs.rmSync('happened.txt');
    });`,
});

export const HERE = {
  SHELL_TOKEN: SECRETS.shell,
  EXPECTED_TOKEN: SECRETS.shell,
  TZ: 'Asia/Tokyo',
  EXPECTED_ZONE: 'Asia/Tokyo',
};
export const IN_CI = { CI: 'true', TZ: 'America/Denver', EXPECTED_ZONE: 'America/Denver' };

export const JEST_SETUP = `Object.assign(process.env, require('node:util').parseEnv(['.env', '.env.local'].filter(require('fs').existsSync).map((file) => require('fs').readFileSync(file, 'utf8')).join('')));
  process.env.FOR_TESTS = 'meant for tests';`;
