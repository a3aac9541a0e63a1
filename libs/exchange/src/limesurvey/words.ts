const KEYS = ['Y', 'N', 'U', 'F', 'M', 'I', 'S', 'D', 'other', 'comment'] as const;

/** LimeSurvey keeps these words in its program and not in the file. All but English are model-translated. */
const WORDS = new Map(
  Object.entries({
    en: 'Yes|No|Uncertain|Female|Male|Increase|Same|Decrease|Other|Comment',
    de: 'Ja|Nein|Unsicher|Weiblich|Männlich|Zunahme|Gleich|Abnahme|Sonstiges|Kommentar',
    fr: 'Oui|Non|Incertain|Féminin|Masculin|Augmentation|Identique|Diminution|Autre|Commentaire',
    es: 'Sí|No|No lo sé|Femenino|Masculino|Aumenta|Igual|Disminuye|Otro|Comentario',
    it: 'Sì|No|Incerto|Femmina|Maschio|Aumenta|Uguale|Diminuisce|Altro|Commento',
    nl: 'Ja|Nee|Onzeker|Vrouw|Man|Toename|Gelijk|Afname|Anders|Opmerking',
    pt: 'Sim|Não|Não sei|Feminino|Masculino|Aumenta|Igual|Diminui|Outro|Comentário',
  }),
);

export type Word = (typeof KEYS)[number];

export const hasWords = (language: string) => WORDS.has(language.split('-')[0]!);

export const wordIn = (language: string, word: Word) =>
  (WORDS.get(language.split('-')[0]!) ?? WORDS.get('en')!).split('|')[KEYS.indexOf(word)]!;
