/** The line by which a written file is known: its source, and two hashes of its content. */
export const HEADER =
  /^\/\/ Written by Snappify from ("(?:[^"\\\p{Cc}]|\\["\\bfnrt]|\\u[\da-f]{4})*") \(([\da-f]{10})\.([\da-f]{10})\)\. Edits are kept\.[ \t]*$\n?/mu;
