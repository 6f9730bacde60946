import PropTypes from 'prop-types';
import { hexColor, SIZES } from './validators';

export default function TagList({ tags, size = 'small', color, showCounts = false }) {
  if (tags.length === 0) return <p>No tags</p>;
  return (
    <ul className={size} style={{ color }}>
      {tags.map(({ label, count }) => (
        <li key={label}>{showCounts ? `${label} (${count})` : label}</li>
      ))}
    </ul>
  );
}

TagList.propTypes = {
  tags: PropTypes.arrayOf(
    PropTypes.shape({ label: PropTypes.string.isRequired, count: PropTypes.number.isRequired }),
  ).isRequired,
  size: PropTypes.oneOf(SIZES),
  color: hexColor,
  showCounts: PropTypes.bool,
};
