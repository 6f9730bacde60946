// Written by Snappify from "src/Invoice.tsx" (bbc6ac4473.f14073b6b3). Edits are kept.
import { ReactRouterAt, render } from "snappify";
import type { ReactElement } from "react";
import * as ReactRouterDom from "react-router-dom";
import { Invoice } from "../src/Invoice";

const surround = (children: ReactElement) => (
  <ReactRouterAt library={ReactRouterDom} path="/:invoiceId" address="/1">
    {children}
  </ReactRouterAt>
);

describe("Invoice", () => {
  test("required props only", async () => {
    expect(await render(surround(<Invoice />))).toMatchSnapshot();
  });

  test("all props", async () => {
    expect(await render(surround(<Invoice isPaid />))).toMatchSnapshot();
  });
});
