export interface BarChartProps {
  title: string;
  data: number[];
}

export function BarChart({ title, data }: BarChartProps) {
  const tallest = Math.max(1, ...data);
  return (
    <svg role="img" aria-label={title} width={20 * data.length} height={101}>
      {data.map((value, index) => {
        const height = Math.round((100 * Math.max(0, value)) / tallest);
        return (
          <rect
            key={index}
            className="bar"
            x={20 * index}
            y={100 - height}
            width={16}
            height={height}
          />
        );
      })}
      <g className="axis">
        <line x1={0} x2="100%" y1={100} y2={100} stroke="gray" />
      </g>
    </svg>
  );
}
