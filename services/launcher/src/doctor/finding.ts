export interface Finding {
  /** Canvass does not work with a fault. With a warning it works, but perhaps not as meant. */
  level: 'ok' | 'warning' | 'fault';
  message: string;
}

export const ok = (message: string): Finding => ({ level: 'ok', message });
export const warning = (message: string): Finding => ({ level: 'warning', message });
export const fault = (message: string): Finding => ({ level: 'fault', message });
