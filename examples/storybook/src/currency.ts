import { createContext, useContext } from 'react';

export const CurrencyContext = createContext<{ code: 'EUR' | 'USD' } | null>(null);

export function useMoney() {
  const currency = useContext(CurrencyContext);
  if (!currency) throw new Error('useMoney needs a CurrencyContext.Provider');
  return (amount: number) =>
    amount.toLocaleString('en-US', { style: 'currency', currency: currency.code });
}
