import { useEffect, useState } from 'react';
import { render } from 'snappify';

const describeError = (error) => `threw ${error.message}`;

function Shown({ getResult: ask, onClick }) {
  const [text, setText] = useState('waiting');
  const run = () =>
    void ask(setText)?.then?.(
      (got) => setText(JSON.stringify(got)),
      (error) => setText(describeError(error)),
    );
  useEffect(() => (onClick ? undefined : run()), []);
  return <button onClick={run}>{text}</button>;
}

/** What comes of asking as a component mounts. */
export const shown = async (ask, ...answers) =>
  (await render(<Shown getResult={ask} />, { data: Object.fromEntries(answers.entries()) }))
    .textContent;

/** The requests of a click, and what is shown once `end` has ended them. */
export async function clicked(ask, end?) {
  let text;
  const told = await render(<Shown getResult={ask} onClick />, {
    interaction: async ({ screen, userEvent, pending }) => {
      await userEvent.click(screen.getByRole('button'));
      await end?.(pending);
      text = screen.getByRole('button').textContent;
    },
  });
  const lines = told.split('\n').map((line) => line.trim());
  return { text, sent: lines.filter((line) => /^([A-Z]{3,}|send to) /.test(line)) };
}

export const json = (response) => response.json();
