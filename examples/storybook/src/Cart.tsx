import { useState } from 'react';
import { useMoney } from './currency';

export interface CartProps {
  lines: { id: string; label: string; price: number }[];
  onCheckout: (coupon: string) => void;
  disabled?: boolean;
}

export function Cart({ lines, onCheckout, disabled }: CartProps) {
  const money = useMoney();
  const [coupon, setCoupon] = useState('');
  if (lines.length === 0) return <p className="empty">Your cart is empty.</p>;
  return (
    <div>
      <ul>
        {lines.map(({ id, label, price }) => (
          <li key={id}>{`${label}: ${money(price)}`}</li>
        ))}
      </ul>
      <label>
        Coupon <input value={coupon} onChange={(event) => setCoupon(event.target.value)} />
      </label>
      <button disabled={disabled} onClick={() => onCheckout(coupon)}>
        Check out
      </button>
    </div>
  );
}
