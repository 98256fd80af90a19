import type { Cents } from "./values/money";

/** Settings are text. One that is no count stops the program from loading, rather than every file from checking. */
export function countSetting<Name extends string>(
  settings: Readonly<Record<Name, string>>,
  name: Name,
): number {
  const text = settings[name].trim();
  if (!/^\d{1,4}$/.test(text))
    throw new Error(`The setting ${name} must be a whole number, but is "${text}"`);
  return Number(text);
}

export function dollarSetting<Name extends string>(
  settings: Readonly<Record<Name, string>>,
  name: Name,
): Cents {
  const text = settings[name].trim();
  if (!/^\d{1,6}(\.\d\d)?$/.test(text))
    throw new Error(`The setting ${name} must be an amount such as 15.43, but is "${text}"`);
  return Math.round(Number(text) * 100);
}

/** Nine digits, with or without their hyphen. */
export function taxIdSetting<Name extends string>(
  settings: Readonly<Record<Name, string>>,
  name: Name,
): string {
  const text = settings[name].trim();
  if (!/^\d\d-?\d{7}$/.test(text))
    throw new Error(`The setting ${name} must be a tax ID of nine digits, but is "${text}"`);
  return text.replace("-", "");
}
