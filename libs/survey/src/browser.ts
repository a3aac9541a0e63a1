// The part of the engine that respondents' pages load. It leaves out the schemas and the pattern matcher, which are large.
export * from './answers/answer-error';
export * from './answers/numbers';
export * from './answers/read-question';
export type { Condition } from './conditions/condition';
export * from './conditions/evaluate';
export type { Labels } from './labels/en';
export type { Field } from './questions/field';
export type { Answers } from './variables/variable';
