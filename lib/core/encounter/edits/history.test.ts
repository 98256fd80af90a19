import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { addDays } from "../../values/day";
import { paidByState } from "../fee-for-service";
import { historySpan } from "../history";
import {
  ALWAYS,
  changed,
  citing,
  CRN,
  DENTAL,
  faults,
  feeForService,
  historyOf,
  judge,
  MEMBER_ID,
  members,
  past,
  STAY,
  VISIT,
} from "../testing/records";

const oneLine = (claim, index = 0) =>
  changed(claim, { "/lines": [structuredClone(claim.encounter.lines[index])] });
const [OFFICE, FILLING, SCALING] = [oneLine(VISIT), oneLine(DENTAL), oneLine(DENTAL, 1)];
const OUTPATIENT = changed(STAY, { "/facility/billType": "131" });
const OTHER = { npi: "1679576722", stateId: "", name: "ELSEWHERE", firstName: "" };
const after = (...ledger) => ({ history: historyOf(ledger) });

function stay(from: string, to: string, changes: object = {}) {
  const dates = {
    "/facility/admissionDate": from,
    "/facility/from": from,
    "/facility/to": to,
    "/lines/0/from": from,
    "/lines/0/to": to,
  };
  return changed(oneLine(STAY), { ...dates, "/facility/values": [], ...changes });
}

describe("duplicates", () => {
  const codes = (...args: Parameters<typeof judge>) =>
    judge(...args)
      .findings.map(({ code }) => code.replace("duplicate-", ""))
      .join();

  test.each([
    [OFFICE, { "/claimId": "C2" }, "exact"],
    [OFFICE, { "/lines/0/units": 2 }, "near"],
    [OFFICE, { "/lines/0/charge": 1 }, "near"],
    [OFFICE, { "/lines/0/from": "2026-09-29" }, "near"],
    [OFFICE, { "/renderingProvider": OTHER }, "near"],
    [OFFICE, { "/billingProvider": OTHER }, "near"],
    [OFFICE, { "/billingProvider": OTHER, "/renderingProvider": OTHER }, ""],
    [OFFICE, { "/lines/0/from": "2026-10-02", "/lines/0/to": "2026-10-02" }, ""],
    [OFFICE, { "/lines/0/procedure": "99214" }, ""],
    [OFFICE, { "/lines/0/modifiers": ["25", "76"] }, ""],
    [OFFICE, { "/form": "dental" }, ""],
    [changed(OFFICE, { "/lines/0/modifiers": ["LT"] }), { "/lines/0/modifiers": ["RT"] }, ""],
    [
      changed(OFFICE, { "/lines/0/modifiers": ["59", "LT"] }),
      { "/lines/0/modifiers": ["LT", "59"] },
      "exact",
    ],
    [changed(OFFICE, { "/lines/0/ndc": "00000000001" }), { "/lines/0/ndc": "00000000002" }, ""],
    [FILLING, { "/lines/0/teeth/0/surfaces": ["O", "M"] }, "exact"],
    [FILLING, { "/lines/0/teeth/0/surfaces": ["D", "O"] }, "near"],
    [FILLING, { "/lines/0/teeth/0/number": "31" }, ""],
    [SCALING, { "/lines/0/oralCavity": ["20", "30"] }, "near"],
    [SCALING, { "/lines/0/oralCavity": ["30", "40"] }, ""],
    [OUTPATIENT, {}, "exact,exact"],
    [OUTPATIENT, { "/lines/0/revenueCode": "0250", "/lines/1/revenueCode": "0250" }, "near"],
    [OUTPATIENT, { "/facility/billType": "111" }, ""],
    [STAY, {}, "exact"],
    [STAY, { "/charge": 1 }, "near"],
    [STAY, { "/charge": 1, "/frequency": "5" }, ""],
    [STAY, { "/billingProvider": OTHER }, ""],
    [STAY, { "/facility/billType": "131" }, ""],
  ])("case %#", (earlier, changes, expected) => {
    expect(codes(changed(earlier, changes), after(past(earlier)))).toBe(expected);
  });

  test.each([
    ["2026-10-03", "2026-10-06", "01", "near"],
    ["2026-10-04", "2026-10-06", "01", ""],
    ["2026-10-04", "2026-10-06", "30", "near"],
    ["2026-10-05", "2026-10-06", "30", ""],
    ["2026-09-28", "2026-10-01", "01", ""],
    ["2026-09-28", "2026-10-02", "01", "near"],
    ["2026-10-02", "2026-10-02", "01", "near"],
    ["2026-10-04", "2026-10-04", "01", ""],
  ])("%s to %s, beside 1 to 4 October with status %s", (from, to, status, expected) => {
    const earlier = stay("2026-10-01", "2026-10-04", { "/facility/patientStatus": status });
    expect(codes(stay(from, to), after(past(earlier)))).toBe(expected);
  });

  test("only approved lines count", () => {
    const lines = [{ status: "pended" }, { status: "approved" }];
    expect(faults(VISIT, after(past(VISIT, { status: "pended", lines })))).toEqual([
      "duplicate-exact /lines/1/from",
    ]);
  });

  test("the plan's own twin is named, and an exact one before a near one", () => {
    const near = past(changed(OFFICE, { "/claimId": "NEAR", "/lines/0/units": 2 }), { crn: "100000000009" });
    const message = (crn: string) =>
      judge(OFFICE, after(near, past(OFFICE, { crn }))).findings.map((each) => each.message);
    expect(message(CRN)).toEqual([`99213 on 2026-10-01 is already approved on your claim C1 (CRN ${CRN}).`]);
    expect(message("")).toEqual([
      "99213 on 2026-10-01 is already approved on your claim C1, earlier in this file.",
    ]);
  });

  test("a twin elsewhere reads the same whoever paid it and whatever it says", () => {
    const theirs = changed(OFFICE, {
      "/claimId": "THEIRS",
      "/lines/0/from": "2026-09-17",
      "/lines/0/charge": 777,
      "/billingProvider": OTHER,
    });
    const { findings } = judge(OFFICE, after(past(OFFICE, { own: false })));
    expect(findings).toMatchObject([{ code: "duplicate-elsewhere", severity: "pend" }]);
    expect(judge(OFFICE, after(past(theirs, { own: false }))).findings).toEqual(findings);
    expect(judge(OFFICE, { feeForService: feeForService(theirs) }).findings).toEqual(findings);
  });

  test("a provider is the same under its NPI and its state ID", () => {
    const byId = changed(OFFICE, {
      "/billingProvider": { ...OTHER, npi: "", stateId: "123456" },
      "/renderingProvider": null,
    });
    const byNpi = changed(OFFICE, { "/billingProvider": OTHER, "/renderingProvider": null });
    const onFile = { ...OTHER, stateId: "123456", registrations: [ALWAYS] };
    const providers = new Map([OTHER.npi, "123456"].map((key) => [key, onFile]));
    expect(codes(byNpi, { providers, feeForService: feeForService(byId) })).toBe("elsewhere");
    expect(codes(byId, { providers, feeForService: feeForService(byNpi) })).toBe("elsewhere");
    expect(codes(byNpi, { feeForService: feeForService(byId) })).toBe("");
  });

  test("a replacement duplicates others, but not its original", () => {
    expect(codes(citing("7", OFFICE), after(past(OFFICE)))).toBe("");
    expect(
      codes(citing("7", OFFICE), after(past(OFFICE), past(oneLine(VISIT), { crn: "100000000002" }))),
    ).toBe("exact");
    expect(codes(citing("7", OFFICE, "100000000009"), after(past(OFFICE)))).toBe("original-not-found");
  });

  test.each([
    [OFFICE, {}, ["duplicate-line /lines/1/from"]],
    [OFFICE, { units: 2 }, []],
    [changed(OFFICE, { "/lines/0/modifiers": ["76"] }), {}, []],
    [oneLine(OUTPATIENT), {}, []],
  ])("a claim's own lines (%#)", (claim, changes, expected) => {
    expect(faults(changed(claim, { "/lines/1": { ...claim.encounter.lines[0], ...changes } }))).toEqual(
      expected,
    );
  });
});

describe("benefit limits", () => {
  const THERAPY = {
    ...ALWAYS,
    name: "Therapy",
    measure: "units",
    most: 5,
    yearStarts: "10-01",
    procedures: [{ first: "97110", last: "97140" }],
  };
  const INPATIENT = { ...ALWAYS, name: "Inpatient care", measure: "days", most: 5, yearStarts: "10-01" };

  /** A line for each `[from, units, to?, procedure?]`. */
  function therapy(...lines: [string, number, string?, string?][]) {
    const line = VISIT.encounter.lines[0];
    return changed(VISIT, {
      "/lines": lines.map(([from, units, to = from, procedure = "97110"]) => ({
        ...line,
        from,
        to,
        units,
        procedure,
      })),
    });
  }
  const statuses = (claim, changes = {}, reference = {}) =>
    judge(claim, { limits: [{ ...THERAPY, ...changes }], ...reference })
      .lines.map(({ status }) => status)
      .join();
  const USED = therapy(["2026-10-01", 4]);

  test.each([
    ["this plan's", after(past(USED))],
    ["another plan's", after(past(USED, { own: false }))],
    ["the state's own", { feeForService: feeForService(USED) }],
  ])("count %s claims, and give only totals", (_, reference) => {
    expect(statuses(therapy(["2026-11-05", 1]), {}, reference)).toBe("approved");
    expect(judge(therapy(["2026-11-05", 2]), { limits: [THERAPY], ...reference }).findings).toMatchObject([
      {
        code: "benefit-limit",
        pointer: "/lines/0/units",
        message:
          "Therapy is limited to 5 units from 2026-10-01 to 2027-09-30. The member has used 4, and this would make 6.",
      },
    ]);
  });

  test.each([
    ["2026-09-30", []],
    ["2026-10-01", ["benefit-limit /lines/0/units"]],
  ])("tell a plan that lost the member on %s only of the years that it shared", (to, expected) => {
    const left = members({ enrollments: [{ planId: "100001", from: "2020-01-01", to }] });
    const reference = { limits: [THERAPY], members: left, ...after(past(USED, { own: false })) };
    expect(faults(therapy(["2026-11-05", 2]), reference)).toEqual([
      "member-not-enrolled /lines/0/from",
      ...expected,
    ]);
  });

  test.each([
    ["the year's last day", therapy(["2027-09-30", 2]), {}, "pended"],
    ["the next year's first", therapy(["2027-10-01", 2]), {}, "approved"],
    ["the day before the year", therapy(["2026-09-30", 2]), {}, "approved"],
    ["another procedure", therapy(["2026-11-05", 2, undefined, "97141"]), {}, "approved"],
    ["before the limit begins", therapy(["2026-11-05", 2]), { from: "2026-11-06" }, "approved"],
    ["on its first day", therapy(["2026-11-05", 2]), { from: "2026-11-05" }, "pended"],
    ["after it ends", therapy(["2026-11-05", 2]), { to: "2026-11-04" }, "approved"],
    ["a member of its age", therapy(["2026-11-05", 2]), { minAge: 46 }, "pended"],
    ["a younger one", therapy(["2026-11-05", 2]), { minAge: 47 }, "approved"],
    ["a limit on bills", therapy(["2026-11-05", 2]), { billTypes: ["13"] }, "approved"],
    ["the claim's earlier lines", therapy(["2026-11-05", 1], ["2026-11-06", 1]), {}, "approved,pended"],
    ["but not one that did not fit", therapy(["2026-11-05", 2], ["2026-11-06", 1]), {}, "pended,approved"],
    ["nor one that is a duplicate", therapy(["2026-10-01", 1], ["2026-11-06", 1]), {}, "pended,approved"],
    ["lines in two years", therapy(["2026-09-29", 5], ["2026-10-02", 1]), {}, "approved,approved"],
    ["a line over two years", therapy(["2027-09-30", 2, "2027-10-01"]), {}, "approved"],
    ["with too much in one", therapy(["2027-09-30", 4, "2027-10-01"]), {}, "pended"],
    [
      "tenths of a unit",
      therapy(["2026-11-05", 0.1], ["2026-11-06", 0.2]),
      { most: 4.3 },
      "approved,approved",
    ],
    ["a second visit", therapy(["2026-11-05", 1]), { measure: "visits", most: 1 }, "pended"],
    [
      "more on a day that is counted",
      therapy(["2026-10-01", 9, undefined, "97140"]),
      { measure: "visits", most: 1 },
      "approved",
    ],
    [
      "two lines of one visit",
      therapy(["2026-11-05", 3], ["2026-11-05", 2]),
      { measure: "visits", most: 2 },
      "approved,approved",
    ],
    [
      "a line of two visits",
      therapy(["2026-11-05", 2, "2026-11-09"]),
      { measure: "visits", most: 2 },
      "pended",
    ],
    ["the replacement of what was used", citing("7", therapy(["2026-11-05", 5])), {}, "approved"],
  ])("with 4 of 5 used: %s", (_, claim, changes, expected) => {
    expect(statuses(claim, changes, after(past(USED)))).toBe(expected);
  });

  test.each(["voided", "replaced", "pended", "denied"])("a claim that is %s uses nothing", (status) => {
    const lines = [{ status }, { status: "approved" }];
    const earlier = past(therapy(["2026-10-01", 4], ["2026-10-02", 1]), { lines });
    expect(statuses(therapy(["2026-11-05", 4]), {}, after(earlier))).toBe("approved");
  });

  test.each([
    ["the day of discharge is free", stay("2026-11-01", "2026-11-03"), []],
    ["a third night is not", stay("2026-11-01", "2026-11-04"), ["benefit-limit /facility/to"]],
    [
      "nor is the last day of an interim bill",
      stay("2026-11-01", "2026-11-03", { "/facility/patientStatus": "30" }),
      ["benefit-limit /facility/to"],
    ],
    [
      "only covered days count",
      stay("2026-11-01", "2026-11-09", { "/facility/values": [{ code: "80", amount: 2 }] }),
      [],
    ],
    ["each year has its own nights", stay("2027-09-29", "2027-10-06"), []],
    ["and its own limit", stay("2027-09-29", "2027-10-07"), ["benefit-limit /facility/to"]],
    ["outpatient care has no days", stay("2026-11-01", "2026-11-09", { "/facility/billType": "131" }), []],
  ])("with 3 of 5 days used: %s", (_, claim, expected) => {
    expect(faults(claim, { limits: [INPATIENT], ...after(past(STAY)) })).toEqual(expected);
  });

  test("a stay that was paid in part has used its days", () => {
    const inPart = past(STAY, { lines: [{ status: "denied" }, { status: "approved" }] });
    expect(judge(stay("2026-11-01", "2026-11-04"), { limits: [INPATIENT], ...after(inPart) }).status).toBe(
      "pended",
    );
  });

  test("a limit on revenue codes counts those lines only", () => {
    const limit = (first: string) => ({
      limits: [{ ...INPATIENT, most: 2, revenueCodes: [{ first, last: "0129" }] }],
    });
    expect([judge(STAY, limit("0120")).status, judge(STAY, limit("0121")).status]).toEqual([
      "pended",
      "approved",
    ]);
  });

  test("history is fetched for the claim's days, and for whole years only where a limit applies", () => {
    const span = ({ encounter }, more = {}) =>
      historySpan(encounter, { limits: [THERAPY], members: members(), ...more });
    expect(span(VISIT)).toEqual({ from: "2026-10-01", to: "2026-10-02" });
    expect(span(therapy(["2026-09-30", 1], ["2026-10-01", 1]))).toEqual({
      from: "2025-10-01",
      to: "2027-09-30",
    });
    const none = [
      span(citing("8")),
      span(changed(VISIT, { "/deniedByPlan": true })),
      span(VISIT, { members: members({ pseudo: true }) }),
    ];
    expect(none).toEqual([null, null, null]);
  });

  const period = fc.tuple(fc.nat(60), fc.nat(20)).map(([start, days]) => ({
    from: addDays("2026-09-01", start),
    to: addDays("2026-09-01", start + days),
  }));

  test("that span is just what the edits ask for", () => {
    const property = fc.property(
      fc.array(period, { minLength: 1, maxLength: 3 }),
      period,
      fc.constantFrom("units", "visits", "days"),
      (periods, inForce, measure) => {
        const claim =
          measure === "days"
            ? stay(periods[0].from, periods[0].to)
            : therapy(...periods.map(({ from, to }) => [from, 3, to]));
        const reference = { members: members(), limits: [{ ...INPATIENT, ...inForce, measure, most: 99 }] };
        const span = historySpan(claim.encounter, reference);
        const asked = [];
        judge(claim, {
          ...reference,
          history: { cited: () => [], counted: (_, from, to) => (asked.push(from, to), []) },
        });
        expect({ from: asked.toSorted()[0], to: asked.toSorted().at(-1) }).toEqual(span);
      },
    );
    fc.assert(property, { seed: 4, numRuns: 200 });
  });

  test("the state's claims are found by any day that they touch", () => {
    const property = fc.property(fc.array(period), period, (periods, wanted) => {
      const reference = {
        feeForService: feeForService(...periods.map(({ from, to }) => therapy([from, 1, to]))),
      };
      const touching = periods.filter(({ from, to }) => from <= wanted.to && to >= wanted.from);
      expect(paidByState(reference, MEMBER_ID, wanted)).toHaveLength(touching.length);
    });
    fc.assert(property, { seed: 4, numRuns: 100 });
  });
});
