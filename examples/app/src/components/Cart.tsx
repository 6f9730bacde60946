import { usePriceFormat } from '../session/currency';
import { Button } from './Button';

export interface Line {
  id: string;
  title: string;
  price: number;
  quantity: number;
}

export function CartLine({ line }: { line: Line }) {
  const format = usePriceFormat();
  return (
    <tr>
      <th scope="row">{line.title}</th>
      <td>{line.quantity > 99 ? '99+' : line.quantity}</td>
      <td>{format.format(line.price * line.quantity)}</td>
    </tr>
  );
}

export function Cart({ lines, onCheckout }: { lines: Line[]; onCheckout?: () => void }) {
  if (lines.length === 0) return <p>Your cart is empty.</p>;
  return (
    <section>
      <table>
        <tbody>
          {lines.map((line) => (
            <CartLine key={line.id} line={line} />
          ))}
        </tbody>
      </table>
      {onCheckout && <Button label="Check out" tone="primary" onClick={onCheckout} />}
    </section>
  );
}
