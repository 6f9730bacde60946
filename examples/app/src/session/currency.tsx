import { createContext, useContext, type ReactNode } from 'react';

const Currency = createContext<string | null>(null);

export function CurrencyProvider({
  currency,
  children,
}: {
  currency: string;
  children: ReactNode;
}) {
  return <Currency.Provider value={currency}>{children}</Currency.Provider>;
}

export function usePriceFormat() {
  const currency = useContext(Currency);
  if (!currency) throw new Error('usePriceFormat needs a CurrencyProvider');
  return new Intl.NumberFormat(undefined, { style: 'currency', currency });
}
