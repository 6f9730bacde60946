import { createContext, useContext, useState, type ReactNode } from 'react';

interface Session {
  user: { name: string; role: 'admin' | 'guest' } | null;
  signOut: () => void;
}

const SessionContext = createContext<Session | null>(null);

export function SessionProvider({ children }: { children: ReactNode }) {
  const [user, setUser] = useState<Session['user']>(null);
  const value = { user, signOut: () => setUser(null) };
  return <SessionContext.Provider value={value}>{children}</SessionContext.Provider>;
}

export function useSession(): Session {
  const session = useContext(SessionContext);
  if (!session) throw new Error('useSession needs a SessionProvider');
  return session;
}
