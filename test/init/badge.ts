import { expect } from 'vitest';

export const BADGE = `import { createContext, useContext, useId, useState } from 'react';
  export const Tone = createContext<string | undefined>(undefined);
  export function Badge({ isOn }: { isOn?: boolean }) {
    const [time] = useState(() => new Date().toISOString());
    return <b id={useId()} className="old">{isOn ? time : useContext(Tone)!.trim()}</b>;
  }`;
export const VITEST = {
  'package.json': JSON.stringify({
    type: 'module',
    scripts: { test: 'vitest' },
    devDependencies: { vitest: '*' },
  }),
  'jest.config.cjs': null,
  'src/Badge.tsx': BADGE,
};
export const passes = ({ status, output }) => expect(status, output).toBe(0);
