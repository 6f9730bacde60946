import { relativeTo } from '../model/support/paths.ts';
import { execCommand } from '../project/install-command.ts';
import { declaredRange, isInstalled, majorOf } from '../project/installed.ts';
import { cacheFolderOf } from '../store/root.ts';

/** The majors that pictures are tested with. */
const FOR_PICTURES = { vite: 8, 'playwright-core': 1 };
const OLDEST_VITE = 5;

/** The workflow's steps that run `diff`. `within` names the project's folder, and `top` is the repository's. */
export function diffSteps(root: string, top: string, within: string): string {
  const takesPictures =
    declaredRange(root, 'react-dom') !== undefined &&
    declaredRange(root, 'react-native') === undefined &&
    (majorOf(root, 'vite') ?? OLDEST_VITE) >= OLDEST_VITE;
  const lacking = Object.entries(takesPictures ? FOR_PICTURES : {})
    .filter(([name]) => !isInstalled(root, name))
    .map(([name, major]) => `${name}@${major}`);
  // They go beside the project, so that its package.json needs no change.
  const install = `      - name: Packages for the pictures
        run: npm install --prefix "$RUNNER_TEMP/pictures" --ignore-scripts ${lacking.join(' ')}
`;
  const beside = `          NODE_PATH: \${{ runner.temp }}/pictures/node_modules\n`;
  const keep = `      - name: Keep the pictures
        if: \${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: snappify-pictures
          path: ${JSON.stringify(`${relativeTo(top, cacheFolderOf(root))}/diff`)}
          include-hidden-files: true
          if-no-files-found: ignore
`;
  const compare = `      - name: What changed in the interface
        run: ${execCommand(root)} snappify diff "$BASE" --install${takesPictures ? ' --pictures' : ''}${within}
        env:
          BASE: \${{ github.event.pull_request.base.sha }}
`;
  const steps = lacking.length > 0 ? install + compare + beside : compare;
  return (steps + (takesPictures ? keep : '')).trimEnd();
}
