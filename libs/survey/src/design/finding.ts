export interface Finding {
  /** An error blocks publishing. */
  severity: 'error' | 'warning';
  /** Stable, such as "looks-forward". */
  code: string;
  message: string;
  path: string;
  /** The code of the question to open. */
  question?: string;
  /** The variable, choice, tag or language that the message names, for saying it in another language. */
  subject?: string;
}

const finding =
  (severity: Finding['severity']) =>
  (code: string, path: string, message: string, question?: string, subject?: string): Finding => ({
    severity,
    code,
    message,
    path,
    ...(question && { question }),
    ...(subject && { subject }),
  });

export const error = finding('error');
export const warning = finding('warning');
