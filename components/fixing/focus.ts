/** Gives the keyboard to the first control of a form, ready to be typed over. */
export function focusForm(within: HTMLElement | null): void {
  const control = within?.querySelector<HTMLElement>("form :is(input, select, button)") ?? within;
  control?.focus();
  if (control instanceof HTMLInputElement) control.select();
}
