export const Year = ({ isLeap }: { isLeap?: boolean }) => (
  <ol>
    {Array.from({ length: isLeap ? 366 : 365 }, (_, day) => (
      <li key={day}>{day + 1}</li>
    ))}
  </ol>
);
