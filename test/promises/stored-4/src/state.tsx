import { createContext, useContext, useSyncExternalStore } from 'react';

const Session = createContext<any>({ isLoading: true, user: null });
export const useSession = () => useContext(Session);

export const basket = { lines: [] as any[] };

const inbox = { notes: [] as any[] };
export const useInbox = () => useSyncExternalStore(() => () => {}, () => inbox);
