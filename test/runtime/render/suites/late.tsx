export default function Late() {
  return <p>late</p>;
}
