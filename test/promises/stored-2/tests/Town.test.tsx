// Written by Snappify from "src/Town.tsx" (9e31aedfa2.a142e3ea14). Edits are kept.
import { render } from "snappify";
import type { PropOf } from "snappify";
import { useForm } from "react-hook-form";
import { Town } from "../src/Town";

describe("Town", () => {
  test("required props only", async () => {
    const WithHooks = () => (
      <Town register={useForm().register as PropOf<typeof Town, "register">} />
    );
    expect(await render(<WithHooks />)).toMatchSnapshot();
  });
});
