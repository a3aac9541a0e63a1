import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** The folder in CANVASS_DATA: the embedded servers' data, and the secrets made for them. */
export class DataFolder {
  readonly root: string;

  constructor(path: string) {
    this.root = resolve(path);
  }

  path(name: string): string {
    return join(this.root, name);
  }

  read(name: string): string | undefined {
    try {
      return readFileSync(this.path(name), 'utf8');
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
      throw error;
    }
  }

  /** Writes a file that only its owner can read, whole or not at all. */
  write(name: string, text: string): string {
    const path = this.path(name);
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    writeFileSync(`${path}.new`, text, { mode: 0o600, flush: true });
    renameSync(`${path}.new`, path);
    return path;
  }

  /** The file's text, made and stored on first use. */
  keep(name: string, make: () => string): string {
    const text = this.read(name) ?? make();
    if (this.read(name) === undefined) this.write(name, text);
    return text;
  }

  remove(name: string): void {
    rmSync(this.path(name), { force: true });
  }
}
