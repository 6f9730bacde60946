import { expect, test } from 'vitest';
import { expectQuietPass } from '../../support/suites.ts';
import { createProjectOn, REACT_NATIVE } from '../../support/toolchains.ts';
import { snapshotsOf } from './app.ts';

test(
  "React Native's own preset runs snap() and written tests through the test renderer",
  { tags: 'wide' },
  async () => {
    const project = createProjectOn(REACT_NATIVE, {
      'package.json': JSON.stringify({
        dependencies: REACT_NATIVE,
        devDependencies: { jest: '*' },
        jest: { preset: 'react-native', testTimeout: 120_000 },
      }),
      'jest.config.cjs': null,
      'babel.config.js': "module.exports = { presets: ['module:@react-native/babel-preset'] };",
      'src/Row.tsx': `
        import type { ReactNode } from 'react';
        import { Pressable, Text, TextInput, View } from 'react-native';
        export function Row({ title, icon }: { title: string; icon?: ReactNode }) {
          return <View>{icon}<Text>{title}</Text></View>;
        }
        export const Search = ({ onText, onClear }: { onText(text: string): void; onClear(): void }) =>
          <View><TextInput placeholder="Find" onChangeText={onText} /><Pressable onPress={() => onClear()}><Text>Clear</Text></Pressable></View>;`,
      'snaps/Row.test.tsx': `import { snap } from 'snappify'; import { Row, Search } from '../src/Row'; snap(Row); snap(Search);`,
    });
    expectQuietPass(await project.snappify(['src/*.tsx', '--tune']));
    expectQuietPass(await project.jest());
    const snapshots = snapshotsOf(project, 'snaps');
    expect(snapshots).toEqual(snapshotsOf(project, 'tests'));
    expect(snapshots['Row required props only 1']).toMatch(/<View>\s+<Text>/);
    for (const call of ['onText("Sample")', 'onClear()'])
      expect(Object.values(snapshots).join()).toContain(call);
    expect(Object.values(snapshots).join()).not.toContain('<span');
  },
);
