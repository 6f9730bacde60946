import type { Locator, UserStep } from '../../../model/steps.ts';
import type { Gestures, Move } from '../../messages.ts';
import type { Planned, Stepper } from '../stepper.ts';
import { complaintsIn } from './complaints.ts';
import { edgesInMessage, edgesInSource, textsFor, wordsAbout, type Edge } from './field-text.ts';
import { fieldsIn, isRequired, type Field } from './fields.ts';
import { fill, on, pick, writing } from './filling.ts';
import { limitRounds } from './limits.ts';
import { rulesOf, type Rules } from './rules.ts';

/** A `<form>`, or fields that a button beside them sends. */
export interface Form {
  holder: HTMLElement;
  submitting: () => Planned;
  /** What the page said before anything was sent. */
  usualTexts: Set<string>;
  schemas: Set<unknown>;
  gestures: Gestures;
}

/** What is known of a text field. */
interface Entry {
  /** As it is found before any message, which may become part of its name. */
  target: Locator;
  first: string;
  text: string;
  refused: Set<string>;
  rules: Rules;
  edges: Edge[];
  isCapped: boolean;
  /** The key of the field whose text it must repeat. */
  repeats?: string;
}

const MAX_ATTEMPTS = 6;
const MAX_FIELDS = 16;
const REPEATS = /confirm|repeat|again|re-?type|re-?enter|(password|email)_?2/i;

/** Fills in a form and sends it, again and again, until it has nothing to complain of. */
export class FormSender {
  readonly #entries = new Map<string, Entry>();
  /** By field, the steps that give it its last value on a form that is still untouched. */
  readonly #steps = new Map<string, UserStep[]>();

  constructor(
    private readonly stepper: Stepper,
    private readonly form: Form,
  ) {}

  /** Gives the steps without the attempts that failed. */
  async send(onlyRequired: boolean): Promise<Pick<Move, 'steps' | 'sent'>> {
    const { holder } = this.form;
    const isWanted = ({ element, kind, isEmpty }: Field): boolean =>
      isEmpty && (isRequired(element) || (!onlyRequired && kind !== 'checkbox'));
    for (const field of this.#fields) if (field.kind === 'text') this.#entryOf(field);
    await this.#fillEach(isWanted);
    // An edit form is full already, and may send only what has changed.
    const edited = this.#steps.size === 0 && this.#fields.find(({ kind }) => kind === 'text');
    if (edited) await this.#change(edited);
    let submit: UserStep | undefined;
    let firstSteps: UserStep[] | undefined;
    for (let attempt = 0; attempt < MAX_ATTEMPTS && holder.isConnected; attempt++) {
      const submitting = this.form.submitting();
      const isBarred = submitting.element!.matches(':disabled');
      const before = document.body.innerHTML;
      const [step] = isBarred ? [] : await this.stepper.take(submitting);
      submit ??= step;
      const steps = [...[...this.#steps.values()].flat(), ...(submit ? [submit] : [])];
      firstSteps ??= steps;
      if (this.stepper.page.mounted.failure) return { steps };
      const complaints = complaintsIn(holder, this.#fields, this.form.usualTexts);
      const isMarked = [...complaints.values()].some((each) => each.isMarked);
      // A library may only move the focus to the first field that it refuses.
      const focused = this.#fields.find(({ element }) => element === document.activeElement);
      const isTaken =
        !holder.isConnected ||
        this.stepper.page.journal.isWaiting ||
        (this.stepper.did > 0 && !isMarked) ||
        this.#isReset ||
        (complaints.size === 0 && !focused && document.body.innerHTML !== before);
      if (step && isTaken) return { steps, sent: this.#sent(submit!) };
      if (step && focused && complaints.size === 0)
        complaints.set(focused, { message: '', isMarked: true });
      let isChanged = await this.#fillEach(isWanted);
      for (const [field, { message }] of complaints)
        isChanged = (await this.#change(field, message)) || isChanged;
      // The form does not say what it lacks, or its words fit no field.
      if (!isChanged || (attempt > 0 && !isMarked))
        isChanged = (await this.#fillEach(({ isEmpty }) => isEmpty)) || isChanged;
      if (!isChanged && complaints.size === 0) isChanged = await this.#tryKnownEdges();
      if (!isChanged) break;
    }
    return { steps: firstSteps ?? [...this.#steps.values()].flat() };
  }

  get #fields(): Field[] {
    return fieldsIn(this.form.holder).slice(0, MAX_FIELDS);
  }

  /** Many forms empty themselves once they are sent. */
  get #isReset(): boolean {
    const written = this.#fields.filter(
      ({ key }) => this.#entries.has(key) && this.#steps.has(key),
    );
    return written.length > 0 && written.every(({ isEmpty }) => isEmpty);
  }

  /** A value may bring up more fields, so they are looked for again after each. */
  async #fillEach(isWanted: (field: Field) => boolean): Promise<boolean> {
    const next = (): Field | undefined =>
      this.#fields.find((field) => !this.#steps.has(field.key) && isWanted(field));
    const before = this.#steps.size;
    for (let field = next(); field && this.#steps.size < MAX_FIELDS; field = next())
      if (!(await this.#change(field))) this.#steps.set(field.key, []);
    return this.#steps.size > before;
  }

  async #tryKnownEdges(): Promise<boolean> {
    let isChanged = false;
    for (const field of this.#fields)
      if (this.#entries.get(field.key)?.edges.length)
        isChanged = (await this.#change(field, '')) || isChanged;
    return isChanged;
  }

  #entryOf({ key, element }: Field): Entry {
    const field = element as HTMLInputElement;
    const entry = this.#entries.get(key) ?? {
      target: this.stepper.locate(field),
      isCapped: field.hasAttribute('maxlength'),
      first: field.value,
      text: field.value,
      refused: new Set(),
      rules: rulesOf(field, this.form.schemas),
      edges: edgesInSource(field, this.form.gestures),
      ...(REPEATS.test(wordsAbout(field)) && { repeats: [...this.#entries.keys()].at(-1) }),
    };
    this.#entries.set(key, entry);
    return entry;
  }

  /** Gives a field a value that it has not had. `message` is the form's complaint, if it has one. */
  async #change(field: Field, message?: string): Promise<boolean> {
    const { key, kind, element } = field;
    const { stepper, form } = this;
    if (kind !== 'text') {
      if (this.#steps.has(key) || (kind === 'checkbox' && !field.isEmpty)) return false;
      const steps =
        kind === 'checkbox' || kind === 'radio'
          ? await stepper.take({ element, step: { action: 'click' } })
          : await (kind === 'picker' ? pick : fill)(stepper, element, form.gestures);
      this.#steps.set(key, steps);
      return true;
    }
    const entry = this.#entryOf(field);
    if (entry.repeats) return this.#write(field, this.#entries.get(entry.repeats)!.text);
    entry.refused.add(entry.text);
    entry.edges.unshift(...edgesInMessage(message ?? '', entry.text));
    const edges = message === undefined ? [] : entry.edges;
    for (const text of textsFor(element as HTMLInputElement, entry.rules, message, edges)) {
      if (entry.refused.has(text)) continue;
      await this.#write(field, text);
      for (const other of this.#fields)
        if (this.#entries.get(other.key)?.repeats === key) await this.#write(other, text);
      return true;
    }
    return false;
  }

  async #write(field: Field, text: string): Promise<boolean> {
    const entry = this.#entryOf(field);
    if (text === entry.text) return false;
    const { value } = field.element as HTMLInputElement;
    await this.stepper.take(...on(field.element, writing(entry.target, text, !value)));
    entry.text = text;
    this.#steps.set(field.key, writing(entry.target, text, !entry.first));
    return true;
  }

  #sent(submit: UserStep): Move['sent'] {
    const entries = [...this.#entries];
    const accepted = entries
      .filter(([, { repeats, text }]) => !repeats && text)
      .map(([key, entry]) => ({
        ...entry,
        repeats: entries.flatMap(([, other]) => (other.repeats === key ? [other.target] : [])),
      }));
    return {
      rounds: limitRounds(accepted, submit),
      isWaiting: this.stepper.page.journal.isWaiting,
    };
  }
}
