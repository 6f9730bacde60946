import type { UseFormRegister } from 'react-hook-form';

export const Town = ({ register }: { register: UseFormRegister<{ town: string }> }) => (
  <input {...register('town')} />
);
