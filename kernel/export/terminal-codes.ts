/** The control sequences, operating system commands and other escapes of ECMA-48. */
const TERMINAL_CODE =
  // eslint-disable-next-line no-control-regex
  /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b\x9c]*(?:\x07|\x1b\\|\x9c)|\x1b[ -/]*[0-~]/g;

export const withoutTerminalCodes = (text: string): string => text.replace(TERMINAL_CODE, "");
