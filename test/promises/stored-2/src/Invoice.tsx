import { useParams } from 'react-router-dom';

export function Invoice({ isPaid }: { isPaid?: boolean }) {
  const { invoiceId } = useParams();
  return <h1>{`Invoice ${invoiceId} is ${isPaid ? 'paid' : 'open'}`}</h1>;
}
