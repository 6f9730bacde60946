import { createContext } from 'react';

export const Locale = createContext('en-US');
