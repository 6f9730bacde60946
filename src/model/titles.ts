/** The title of the test that runs one check of a named case. */
export const checkTitle = (caseTitle: string, check: string): string => `${caseTitle}: ${check}`;

/** The title of the group that holds a component's interactions. */
export const INTERACTIONS = 'interactions';

/** How a snapshot begins that holds only its difference from another. */
export const COMPARED = 'Compared with ';
