import { useState } from 'react';

export default function Counter({ step = 1, compact }: { step?: number; compact?: boolean }) {
  const [count, setCount] = useState(0);
  return (
    <button onClick={() => setCount(count + step)}>
      <output>{count}</output>
      {compact ? '+' : `add ${step}`}
    </button>
  );
}
