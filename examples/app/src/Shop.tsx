import { useState } from 'react';
import { Cart, type Line } from './components/Cart';
import { Dialog } from './components/Dialog';
import { CurrencyProvider } from './session/currency';

export default function Shop({ lines, currency }: { lines: Line[]; currency: string }) {
  const [isOrdered, setOrdered] = useState(false);
  return (
    <CurrencyProvider currency={currency}>
      <h1>Your order of {new Date().toLocaleDateString()}</h1>
      <Cart lines={lines} onCheckout={() => setOrdered(true)} />
      <Dialog open={isOrdered} title="Thank you" onClose={() => setOrdered(false)}>
        Your order is on its way.
      </Dialog>
    </CurrencyProvider>
  );
}
