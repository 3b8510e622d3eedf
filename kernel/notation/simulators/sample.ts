const LONGEST_SAMPLE = 200;

/** The note on the input that a program comes with. Its spaces must be blanks already. */
export function sampleNote(word: string): string {
  return word.length > LONGEST_SAMPLE
    ? `The program comes with a sample input of ${word.length} symbols.`
    : `The program comes with a sample input: try run(${JSON.stringify(word)}).`;
}

/** A word is cut into symbols without its spaces, so one would silently go missing. */
export const spaceNote = (blank: string): string =>
  `Where the simulator's input has a space, write the blank ${blank} in the word.`;
