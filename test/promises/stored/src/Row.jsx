import PropTypes from 'prop-types';

export const Row = ({ cells, tone }) => (
  <tr className={tone}>
    {cells.map((cell) => (
      <td key={cell}>{cell}</td>
    ))}
  </tr>
);

Row.propTypes = {
  cells: PropTypes.arrayOf(PropTypes.string).isRequired,
  tone: PropTypes.oneOf(['plain', 'warning']),
};
