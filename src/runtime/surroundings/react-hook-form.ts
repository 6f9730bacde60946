/** Unlike `useForm().control`, this lets the compiler infer the form's fields from where it is passed. */
export const controlOf = <Control>(form: { control: Control }): Control => form.control;
