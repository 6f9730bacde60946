export function Meter({ label, percent }: { label: string; percent: number }) {
  return (
    <label className={percent >= 90 ? 'full' : 'normal'}>
      {label}
      <meter max={100} value={percent} />
    </label>
  );
}
