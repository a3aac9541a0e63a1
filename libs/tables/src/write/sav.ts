import { rowsOf, type Batches, type Cell, type Column } from './column';
import { COMPRESSION_BIAS, savDictionary, savVariables, slotsOf, type SavVariable } from './sav-dictionary';

const [RAW, SPACES, MISSING] = [253, 254, 255];
const FLUSH_BYTES = 256 * 1024;
/** SPSS counts seconds from 14 October 1582. */
const SECONDS_TO_1970 = 12_219_379_200;

/** SPSS's bytecode compression: eight one-byte commands, then the 8-byte values that no command could stand for. */
class Compressor {
  #buffer: Buffer;
  #commands = 0;
  #used = 0;
  #end = 8;

  constructor(private readonly capacity: number) {
    this.#buffer = Buffer.allocUnsafe(capacity);
  }

  get size() {
    return this.#end;
  }

  number(value: number | undefined) {
    if (value === undefined) return this.#command(MISSING);
    if (Number.isInteger(value) && value > -100 && value < 152) return this.#command(value + COMPRESSION_BIAS);
    this.#end = this.#buffer.writeDoubleLE(value, this.#end);
    this.#command(RAW);
  }

  /** One slot of text, from `start` to at most `end`, filled up with spaces. */
  text(bytes: Buffer, start: number, end: number) {
    if (start >= end) return this.#command(SPACES);
    for (let at = start; at < start + 8; at++) this.#buffer[this.#end++] = at < end ? bytes[at]! : 32;
    this.#command(RAW);
  }

  /** The finished groups of commands; with `isLast` the open group too. */
  take(isLast = false): Buffer {
    while (isLast && this.#used) this.#command(0);
    const full = this.#buffer;
    const finished = this.#commands;
    this.#buffer = Buffer.allocUnsafe(this.capacity);
    this.#end = full.copy(this.#buffer, 0, finished, this.#end);
    this.#commands = 0;
    return full.subarray(0, finished);
  }

  #command(code: number) {
    this.#buffer[this.#commands + this.#used++] = code;
    if (this.#used < 8) return;
    this.#commands = this.#end;
    this.#used = 0;
    this.#end += 8;
  }
}

function writeCell(output: Compressor, variable: SavVariable, cell: Cell | undefined, scratch: Buffer) {
  if (!variable.width) {
    if (cell instanceof Date) return output.number(cell.getTime() / 1000 + SECONDS_TO_1970);
    return output.number(typeof cell === 'number' ? cell : undefined);
  }
  const length = cell == null ? 0 : scratch.write(String(cell), 0, variable.width);
  let start = 0;
  for (const { width } of variable.segments) {
    const end = Math.min(length, start + width);
    for (let slot = 0; slot < slotsOf(width); slot++) output.text(scratch, start + slot * 8, end);
    start += width;
  }
}

/** Streams an SPSS system file. Stating `cases` lets a reader notice a file that was cut short. */
export async function* writeSav(columns: Column[], batches: Batches, cases = -1) {
  const variables = savVariables(columns);
  yield savDictionary(variables, cases);
  const slots = variables.flatMap((variable) => variable.segments).reduce((sum, { width }) => sum + slotsOf(width), 0);
  const output = new Compressor(FLUSH_BYTES + slots * 9 + 256);
  const scratch = Buffer.alloc(32_768);
  const writeCase = (row: Cell[]) =>
    variables.forEach((variable, index) => writeCell(output, variable, row[index], scratch));
  for await (const batch of batches) {
    for (const row of rowsOf(batch)) {
      writeCase(row);
      if (output.size > FLUSH_BYTES) yield output.take();
    }
  }
  yield output.take(true);
}
