import { createContext, useContext, useId, type ComponentType, type ReactNode } from 'react';
import { createPortal } from 'react-dom';

export enum Status {
  Open = 'open',
  Paid = 'paid',
}
export class Money {
  constructor(readonly cents: number) {}
}
type Email = string;
type OrderId = string & { readonly brand: 'order' };

const Shop = createContext<string | null>(null);

export const ShopProvider = ({ name, children }: { name: string; children: ReactNode }) => (
  <Shop.Provider value={name}>{children}</Shop.Provider>
);

interface OrderProps {
  order: { id: OrderId; status: Status; total: Money; contact: Email; createdAt: Date };
  tags: Set<string>;
  points: bigint;
  Icon?: ComponentType;
  note?: (id: string) => ReactNode;
  gift?: boolean;
}

export function Order({ order, tags, points, Icon, note, gift }: OrderProps) {
  const shop = useContext(Shop);
  const id = useId();
  if (!shop) throw new Error('Order needs a ShopProvider');
  return (
    <article aria-labelledby={id} data-random={Math.random()} data-now={Date.now()}>
      <h2 id={id}>{[shop, order.id, order.status, order.contact, ...tags, points].join(' ')}</h2>
      {order.total.cents.toLocaleString()} {order.createdAt.toLocaleString()}
      {Icon && <Icon />}
      {note?.(order.id)}
      {gift && createPortal(<input type="checkbox" defaultChecked />, document.body)}
    </article>
  );
}
