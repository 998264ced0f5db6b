import { InputError } from '../../golden-model/errors.js';

/** The keys and values of a text label, with errors that name the format and the key. */
export class Fields {
  constructor(
    /** As in "ENVI header". */
    private readonly label: string,
    private readonly values: ReadonlyMap<string, string>,
  ) {}

  has(key: string): boolean {
    return this.values.has(key);
  }

  text(key: string, fallback?: string): string {
    const value = this.values.get(key) ?? fallback;
    if (value === undefined) throw new InputError(`the ${this.label} has no "${key}"`);
    return value;
  }

  whole(key: string, min: number, fallback?: number): number {
    const text = this.text(key, fallback?.toString());
    if (/^\+?\d{1,15}$/.test(text) && Number(text) >= min) return Number(text);
    throw this.refusal(key, `a whole number from ${min} up`);
  }

  /** What `meanings` has for the key's value, in any letter case. */
  choice<T>(key: string, meanings: Record<string, T>, fallback?: string): T {
    const text = this.text(key, fallback).toLowerCase();
    const found = Object.keys(meanings).find((name) => name.toLowerCase() === text);
    if (found === undefined) throw this.refusal(key, Object.keys(meanings).join(', '));
    return meanings[found];
  }

  private refusal(key: string, allowed: string): InputError {
    return new InputError(`in the ${this.label}, "${key}" is "${this.values.get(key)}"; allowed: ${allowed}`);
  }
}
