// Written by Snappify from "src/Year.tsx" (dd8e521529.447947c607). Edits are kept.
import { render } from "snappify";
import { Year } from "../src/Year";

const firstYear = () => <Year />;

describe("Year", () => {
  test("required props only", async () => {
    expect(await render(<Year />)).toMatchSnapshot();
  });

  test("all props", async () => {
    expect(
      await render(<Year isLeap />, { comparedWith: firstYear() }),
    ).toMatchSnapshot();
  });
});
