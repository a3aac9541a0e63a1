export * from './client';
export * from './instance';
export * from './process';
export * from './shared-files';
