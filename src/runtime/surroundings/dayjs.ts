import type { ReactNode } from 'react';

export interface DayjsWithProps<Plugin> {
  library: { extend(plugin: Plugin): unknown };
  plugins: Plugin[];
  children?: ReactNode;
}

/** Adds the plugins that the application's entry adds, since a test cannot load the entry. */
export function DayjsWith<Plugin>({
  library,
  plugins,
  children,
}: DayjsWithProps<Plugin>): ReactNode {
  for (const plugin of plugins) library.extend(plugin);
  return children;
}
