import { callOf, importOf } from '../../model/value.ts';
import { constant, type Library } from './library.ts';

const FROM = 'react-hook-form';
const FORM = callOf(importOf(FROM, 'useForm'));

/** The members of `useForm()`, by the name of their type. */
const MEMBERS: Record<string, string> = {
  FormState: 'formState',
  UseFormRegister: 'register',
  UseFormWatch: 'watch',
  UseFormGetValues: 'getValues',
  UseFormHandleSubmit: 'handleSubmit',
};

export const reactHookForm: Library = {
  modules: ['react-hook-form'],
  provider: {
    id: FROM,
    uses: [
      'useFormContext',
      'useController',
      'useWatch',
      'useFormState',
      'useFieldArray',
      'Controller',
    ],
    providers: ['FormProvider'],
    wrappers: () => [{ type: importOf(FROM, 'FormProvider'), props: {}, hook: FORM }],
  },
  make(name) {
    if (name === 'UseFormReturn') return constant(FORM);
    if (name === 'Control') return constant(callOf(importOf('snappify', 'controlOf'), FORM));
    if (!Object.hasOwn(MEMBERS, name)) return undefined;
    return { kind: 'branded', base: constant({ ...FORM, steps: [{ name: MEMBERS[name]! }] }) };
  },
};
