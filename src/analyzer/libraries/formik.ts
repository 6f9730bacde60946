import { importOf, objectOf, type Props } from '../../model/value.ts';
import { idle, type Library } from './library.ts';

const OPTIONS: Props = { initialValues: objectOf({}), ...idle(['onSubmit']) };

export const formik: Library = {
  modules: ['formik'],
  provider: {
    id: 'formik',
    uses: ['useField', 'useFormikContext', 'connect', 'Form', /Field(Array)?$/, 'ErrorMessage'],
    providers: ['Formik', 'FormikProvider'],
    wrappers: ({ from }) => [{ type: importOf(from, 'Formik'), props: OPTIONS }],
  },
};
