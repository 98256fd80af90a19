/** When a program's cycles run. */
export interface Calendar {
  cutOff: string;
}
