export const SIZES = ['small', 'large'];

export function hexColor(props, name) {
  const isValid = props[name] === undefined || /^#[\da-f]{6}$/i.test(props[name]);
  return isValid ? null : new Error(`${name} must be a colour such as #336699`);
}
