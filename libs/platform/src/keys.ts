import { createCipheriv, createDecipheriv, createHmac, createSecretKey, type KeyObject } from 'node:crypto';
import { sameSecret, takeRandom } from './ids';

/** Signs and encrypts with the installation's secret. Each purpose has its own key, so no token serves two. */
export class Keys {
  private readonly derived = new Map<string, KeyObject>();

  constructor(private readonly secret: string) {}

  private key(purpose: string): KeyObject {
    let key = this.derived.get(purpose);
    if (!key)
      this.derived.set(purpose, (key = createSecretKey(createHmac('sha256', this.secret).update(purpose).digest())));
    return key;
  }

  mac(purpose: string, text: string): string {
    return createHmac('sha256', this.key(purpose)).update(text).digest('base64url');
  }

  /** A token that anyone can read and nobody can alter. */
  sign(purpose: string, value: unknown, lifetimeSeconds?: number): string {
    const expires = lifetimeSeconds ? Math.ceil(Date.now() / 1000) + lifetimeSeconds : 0;
    const body = Buffer.from(JSON.stringify([value, expires])).toString('base64url');
    return `${body}.${this.mac(purpose, body)}`;
  }

  verify<T>(purpose: string, token: string | undefined): T | undefined {
    const [body, mac, rest] = token?.split('.') ?? [];
    if (!body || !mac || rest !== undefined || !sameSecret(mac, this.mac(purpose, body))) return undefined;
    const [value, expires] = JSON.parse(Buffer.from(body, 'base64url').toString()) as [T, number];
    return expires && expires * 1000 < Date.now() ? undefined : value;
  }

  encrypt(purpose: string, text: string): string {
    const nonce = takeRandom(12);
    const cipher = createCipheriv('aes-256-gcm', this.key(`encrypt:${purpose}`), nonce);
    const sealed = Buffer.concat([cipher.update(text), cipher.final()]);
    return Buffer.concat([nonce, cipher.getAuthTag(), sealed]).toString('base64url');
  }

  /** Undefined when the text was altered or made with another secret. */
  decrypt(purpose: string, sealed: string): string | undefined {
    const bytes = Buffer.from(sealed, 'base64url');
    try {
      const cipher = createDecipheriv('aes-256-gcm', this.key(`encrypt:${purpose}`), bytes.subarray(0, 12), {
        authTagLength: 16,
      });
      cipher.setAuthTag(bytes.subarray(12, 28));
      return Buffer.concat([cipher.update(bytes.subarray(28)), cipher.final()]).toString();
    } catch {
      return undefined;
    }
  }
}
