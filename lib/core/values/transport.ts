const NINE = 0x39;

/** Whether a procedure code is for an ambulance, or for a taxi, a wheelchair van or the like. */
export function isTransport(procedure: string): boolean {
  // Most procedures are CPT codes, which begin with a digit.
  if (procedure.length !== 5 || procedure.charCodeAt(0) <= NINE) return false;
  if (procedure === "S0209" || procedure === "S0215") return true;
  return (procedure >= "A0021" && procedure <= "A0999") || (procedure >= "T2001" && procedure <= "T2007");
}
