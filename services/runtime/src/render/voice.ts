import { lookupIn, PIPE_TAG, pipedValue, type Answers, type Context, type Lookup } from '@canvass/survey';
import type { Html } from './html';
import type { Presentation } from './presentation';
import { encodeForAddress, fillRichText } from './rich-text';

/** Speaks a survey's texts to one respondent: with piping filled in, and rich text cleaned. */
export class Voice {
  readonly valueOf: Lookup;

  constructor(
    readonly presentation: Presentation,
    known: { answers: Answers; context: Context } = { answers: {}, context: {} },
    /** A preview shows a tag that has no value yet, so that its author can see it. */
    private readonly showsEmptyTags = false,
  ) {
    this.valueOf = lookupIn(known.answers, known.context);
  }

  private readonly piped = (name: string) =>
    pipedValue(this.presentation.plan, name, this.valueOf) || (this.showsEmptyTags ? `[${name}]` : '');

  text(text = ''): string {
    return text.includes('${') ? text.replace(PIPE_TAG, (_tag, name: string) => this.piped(name)) : text;
  }

  rich(html: string, inText?: (name: string) => Html | undefined): Html {
    return fillRichText(this.presentation.clean(html), this.piped, inText);
  }

  address(address: string): string | undefined {
    const filled = address.replace(PIPE_TAG, (_tag, name: string) => encodeForAddress(this.piped(name)));
    return URL.canParse(filled) ? new URL(filled).href : undefined;
  }
}
