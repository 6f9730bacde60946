import { UPLOADED_FILE, type SampleFile } from '../../../model/steps.ts';
import type { Gestures } from '../../messages.ts';

const file = (name: string, type: string, text = 'Sample'): SampleFile => ({ name, type, text });

const JSON_FILE = file('data.json', 'application/json', '{"name":"Sample"}');
const TEXT_FILE = file('notes.txt', 'text/plain');
const FILES = [
  UPLOADED_FILE,
  file('picture.jpg', 'image/jpeg'),
  file('drawing.svg', 'image/svg+xml', '<svg xmlns="http://www.w3.org/2000/svg" />'),
  JSON_FILE,
  TEXT_FILE,
  file('table.csv', 'text/csv', 'name,amount\nSample,20'),
  file('data.xml', 'application/xml', '<name>Sample</name>'),
  file('document.pdf', 'application/pdf'),
  file('sound.mp3', 'audio/mpeg'),
  file('film.mp4', 'video/mp4'),
];

const fits = ({ name, type }: SampleFile, wanted: string): boolean =>
  wanted.startsWith('.')
    ? name.endsWith(wanted)
    : type === wanted || (wanted.endsWith('/*') && type.startsWith(wanted.slice(0, -1)));

/** A file that an input's `accept` allows. Without one, the source's way of reading it decides. */
export function fileFor(input: Element | null, { file: content }: Gestures): SampleFile {
  const accepted = (input?.getAttribute('accept') ?? '')
    .toLowerCase()
    .split(',')
    .map((each) => each.trim())
    .filter((each) => each !== '' && each !== '*' && each !== '*/*');
  const [first] = accepted;
  if (first === undefined)
    return content === 'json' ? JSON_FILE : content === 'text' ? TEXT_FILE : UPLOADED_FILE;
  const [known] = accepted.flatMap((wanted) => FILES.filter((each) => fits(each, wanted)));
  const extension = accepted.find((each) => each.startsWith('.'));
  const type = accepted.find((each) => each.includes('/'))?.replace('*', 'plain');
  return (
    known ??
    file(
      `file${extension ?? `.${/\w*$/.exec(type ?? 'bin')![0]}`}`,
      type ?? 'application/octet-stream',
    )
  );
}
