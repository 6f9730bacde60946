/** Components that wait for something. The hooks, variables and packages are named by `names`. */
export const sourcesWith = ({ kit, useKit, useRemote, reply, shelf, useShelf }) => ({
  [`node_modules/${kit}/package.json`]: JSON.stringify({ name: kit, main: 'index.js' }),
  [`node_modules/${kit}/index.js`]: `const React = require('react');
    const Context = React.createContext({ isLoading: true, member: null, leave() { throw new Error('No provider'); } });
    const Switches = React.createContext(null);
    exports.${useKit} = () => React.useContext(Context);
    const [Client, Badge] = [React.createContext(), React.createContext()];
    const need = (context) => { const held = React.useContext(context); if (!held) throw new Error('Outside its provider'); return held.value; };
    exports.Guarded = function Guarded({ children }) { return need(Client).loaded && need(Badge).id ? children : null; };
    exports.useSwitch = (name) => { const [seen] = React.useState(name); return React.useContext(Switches).isOn(seen); };`,
  'src/remote.js': `import { useEffect, useState, useSyncExternalStore } from 'react';
    export function ${useRemote}(path) {
      const [state, setState] = useState({ phase: 'waiting' });
      useEffect(() => {
        fetch('/api' + path).then((answer) => { if (!answer.ok) throw new Error(); return answer.json(); })
          .then((value) => setState({ phase: 'ready', value }), () => setState({ phase: 'broken' }));
      }, [path]);
      return state;
    }
    export const ${shelf} = { books: [] };
    const state = { notes: [] };
    export const ${useShelf} = () => useSyncExternalStore(() => () => {}, () => state);`,
  'src/Orders.jsx': `import { ${useRemote} } from './remote';
    export function Orders() {
      const ${reply} = ${useRemote}('/orders');
      if (${reply}.phase === 'waiting') return <progress />;
      if (${reply}.phase === 'broken') return <p>Could not load</p>;
      const open = ${reply}.value.rows.filter((row) => row.stage === 'unpaid').map((row) => ({ ...row }));
      if (open.length === 0) return <p>All paid</p>;
      return <ul>{open.map((row) => <li key={row.id}>{row.buyer.name} owes {row.sum.toFixed(2)} since {new Date(row.placed).getFullYear()}</li>)}</ul>;
    }`,
  'src/Account.jsx': `import { ${useKit} } from '${kit}';
    export function Account() {
      const { isLoading, member, leave } = ${useKit}();
      if (isLoading) return <progress />;
      return member ? <h2>Account of {member.name}<button onClick={() => leave()}>Leave</button></h2> : <a href="/in">Enter</a>;
    }`,
  'src/Offer.jsx': `import { useSwitch } from '${kit}';
    export const Offer = () => (useSwitch('winter') ? <aside>Winter offer</aside> : <i>No offer</i>);`,
  'src/Books.jsx': `import { ${shelf}, ${useShelf} } from './remote';
    export const Books = () => <ol>{${shelf}.books.map((book) => <li key={book.isbn}>Book {book.title}</li>)}</ol>;
    export const Notes = () => <ol>{${useShelf}().notes.map((note) => <li key={note.id}>Note {note.text}</li>)}</ol>;`,
  'src/Sheet.jsx': `import { createPortal } from 'react-dom';
    export const Sheet = ({ isOpen, job }) =>
      isOpen ? createPortal(<p>Sheet for {job.code && label(job.code)}</p>, document.getElementById('sheets')) : null;
    const labels = { of: (code) => code.toUpperCase() };
    const label = [labels.of][0];`,
  'src/Secret.jsx': `import { Guarded } from '${kit}';
    export const Secret = () => <Guarded><h1>For members</h1></Guarded>;`,
  'src/Shift.jsx': `export function Shift() {
      const shift = JSON.parse(localStorage.getItem('shift'));
      const desk = new URLSearchParams(location.search).get('desk');
      if (!shift) return <p>Off duty</p>;
      return <header>Shift of {shift.name}{desk && <b>At {desk}</b>}</header>;
    }`,
});

export const NAMES = {
  kit: 'member-kit',
  useKit: 'useMember',
  useRemote: 'useRemote',
  reply: 'orders',
  shelf: 'shelf',
  useShelf: 'useNotes',
};

export const CONTENT = {
  Orders: [/buyer name 1 owes \d+\.00 since 202\d/, 'All paid', 'Could not load', '<progress'],
  Account: ['Account of', 'leave()', 'Enter', '<progress'],
  Offer: ['Winter offer', 'No offer'],
  Books: ['Book book title 1', 'Note note text 1'],
  Sheet: [/Sheet for [A-Z]{3}/],
  Secret: ['For members'],
  Shift: ['Shift of', 'At desk', 'Off duty'],
};
