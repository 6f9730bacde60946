import { useContext, useState } from 'react';
import { Locale } from './locale';

export interface Customer {
  name: string;
  tier: 'standard' | 'gold';
}

interface OrderProps {
  customer: Customer;
  lines: { title: string; price: number }[];
  currency: string;
  paid?: boolean;
}

export function Order({ customer, lines, currency, paid = false }: OrderProps) {
  const [isOpen, setOpen] = useState(false);
  const money = new Intl.NumberFormat(useContext(Locale), { style: 'currency', currency });
  if (lines.length === 0) return <p>Nothing ordered</p>;
  return (
    <section className={customer.tier}>
      <h2>{customer.name}</h2>
      <p>
        {paid ? 'Paid' : `Due: ${money.format(lines.reduce((sum, { price }) => sum + price, 0))}`}
      </p>
      <button onClick={() => setOpen(!isOpen)}>Details</button>
      {isOpen && (
        <ul>
          {lines.map(({ title }) => (
            <li key={title}>{title}</li>
          ))}
        </ul>
      )}
    </section>
  );
}
