/** `make test` runs a few cases of each fuzzer, always the same ones. `make fuzz` runs many. */
export const IS_LONG = process.env.FUZZ === 'long';
export const SEED = Number(process.env.FUZZ_SEED ?? 1);
