export interface Change {
  kind:
    | 'question-added'
    | 'question-removed'
    | 'question-changed'
    | 'order-changed'
    | 'variable-added'
    | 'variable-removed'
    | 'choice-added'
    | 'choice-removed'
    | 'text-changed'
    | 'logic-changed'
    | 'settings-changed'
    | 'retention-shortened'
    | 'meaning-changed'
    | 'code-reused';
  /** In the draft. */
  path: string;
  question?: string;
  message: string;
  /** The text or choice that the message quotes, for saying it in another language. */
  subject?: string;
  /** What it does to the data. */
  consequence: string;
  /** It would give a published code another meaning, so the draft cannot be published. */
  refused: boolean;
}
