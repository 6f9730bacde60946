// Written by Snappify from "src/Gauge.tsx" (1ecddf47f0.062029acbe). Edits are kept.
import { render } from "snappify";
import { Gauge } from "../src/Gauge";

describe("Gauge", () => {
  test("required props only", async () => {
    expect(
      await render(<Gauge share={19} />, {
        measure: true,
        resetStores: true,
        renumberCounters: true,
      }),
    ).toMatchSnapshot();
  });

  test("share: 0", async () => {
    expect(
      await render(<Gauge share={0} />, {
        measure: true,
        resetStores: true,
        renumberCounters: true,
      }),
    ).toMatchSnapshot();
  });
});
