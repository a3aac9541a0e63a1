export * from './definition/chart-attributes';
export * from './definition/element';
export * from './definition/raw-data';
export * from './definition/report';
export * from './definition/standard-reports';
export type * from './document';
export * from './labels/labels';
