import type { ClaimNote, ClaimRejection, ClaimsNote, Note, SegmentFault } from "../../notes";

type Claim = ClaimNote & Omit<ClaimsNote, "claims">;

function packed({ kind, billingLevel, billingProvider, member, ...claim }: Claim): ClaimsNote {
  const { record, patientAccount, charge, from, to, billType, rejections } = claim;
  return {
    kind,
    billingLevel,
    billingProvider,
    claims: [
      [
        record,
        member.id,
        member.lastName,
        member.firstName,
        patientAccount,
        charge,
        from,
        to,
        billType,
        ...rejections,
      ],
    ],
  };
}

export function claim(record: number, changes: Partial<Claim> = {}): Claim {
  return {
    kind: "claims",
    record,
    billingLevel: 1,
    billingProvider: { npi: "1234567893", stateId: "", name: "CLINIC", firstName: "", taxId: "970000001" },
    member: { id: "A00000001", lastName: "ASHENBECK", firstName: "ADA" },
    patientAccount: `C${record}`,
    charge: 10_050,
    from: "2026-10-01",
    to: "2026-10-01",
    billType: "",
    rejections: [],
    ...changes,
  };
}

export function rejection(status: string, message: string): ClaimRejection {
  const at = { id: "CLM", position: 21, element: 5, component: 3, value: "7" };
  return { code: "some-edit", at, status, message };
}

export function onLine(number: number, status: string, message: string): ClaimRejection {
  const service = { qualifier: "HC", procedure: "99213", modifiers: ["25"], charge: 4000, units: 1.5 };
  return {
    ...rejection(status, message),
    line: { number, control: "", ...service, from: "2026-10-01", to: "2026-10-02" },
  };
}

export function fault(changes: Partial<SegmentFault> = {}): SegmentFault {
  const elements = [{ position: 2, component: 0, number: "1251", code: "8", value: "19801345" }];
  return { kind: "segment", id: "DMG", position: 17, loop: "2010BA", code: "8", elements, ...changes };
}

export function set(control: string, body: (Claim | SegmentFault)[], codes: string[] = []): Note[] {
  function total(rejected: boolean) {
    const claims = body.filter((note): note is Claim => note.kind === "claims");
    const chosen = claims.filter(({ rejections }) => rejections.length > 0 === rejected);
    return { claims: chosen.length, charge: chosen.reduce((sum, { charge }) => sum + charge, 0) };
  }
  return [
    { kind: "set", st: ["ST", "837", control, "005010X222A1"] },
    ...body.map((note) => (note.kind === "claims" ? packed(note) : note)),
    {
      kind: "set-end",
      codes,
      reference: `B${control}`,
      submitter: { name: "THE PLAN", id: "PLAN01" },
      receiver: { name: "THE STATE", id: "STATE01" },
      accepted: total(false),
      rejected: total(true),
    },
  ];
}

export function group(control: string, sets: Note[][], codes: string[] = [], kind = "HC"): Note[] {
  const accepted = sets.flat().filter((note) => note.kind === "set-end" && note.codes.length === 0).length;
  return [
    { kind: "group", gs: `GS*${kind}*PLANAPP*STATEAPP*20261207*1512*${control}*X*005010X222A1`.split("*") },
    ...sets.flat(),
    { kind: "group-end", codes, declared: sets.length, received: sets.length, accepted },
  ];
}

export function interchange(
  groups: Note[][],
  { sender = "PLAN", control = "000000905", ta1 = "1", mode = "T", code = "000", version = "00501" } = {},
): Note[] {
  const isa = `ISA*00**00**30*${sender}*ZZ*STATE*261207*1512*^*${version}*${control}*${ta1}*${mode}*:`;
  return [{ kind: "interchange", isa: isa.split("*") }, ...groups.flat(), { kind: "interchange-end", code }];
}

/** A whole file of one set. */
export function file(body: (Claim | SegmentFault)[], codes: string[] = []): Note[] {
  return interchange([group("77", [set("0001", body, codes)])]);
}
