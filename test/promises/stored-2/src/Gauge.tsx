import { useEffect, useRef, useState } from 'react';
import { create } from 'zustand';

const useVisits = create(() => ({ visits: 0 }));
let serial = 0;

export function Gauge({ share }: { share: number }) {
  const box = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const [name] = useState(() => `gauge-${++serial}`);
  const { visits } = useVisits();
  useEffect(() => {
    setWidth(box.current!.clientWidth);
    useVisits.setState((state) => ({ visits: state.visits + 1 }));
  }, []);
  return <div ref={box} className={name}>{`${share} of ${width}, visit ${visits}`}</div>;
}
