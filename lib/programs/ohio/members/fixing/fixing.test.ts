import { describe, expect, test } from "vitest";
import { editsHold, mendsHold, splitsHold, type Subject } from "@/lib/core/fixing/testing/properties";
import { fixing, sampleOf, withOne } from "../../../testing/fixing";

const changing = (pattern, replacement) => (rows, pick) =>
  withOne(rows, pattern, pick, (row) => row.replace(pattern, replacement));

async function subjectOf(type: string): Promise<Subject> {
  const { text, ...sample } = await sampleOf("ohio", type, 6);
  const submitter = sample.context.plan.identifiers.find(({ kind }) => kind === "submitter-number").value;
  return {
    ...sample,
    name: `${type[0]}${submitter}1226.t00`,
    rows: text.split(/\r?\n/).filter(Boolean),
    recordsIn: (rows) => [...rows],
    mechanical: [
      changing(/MCPMEDPROVNO\|/, "MCPMEDPROVNO:"),
      changing(/(?<=MEDRECIPIENTID\|\d+)~(?=[A-Z])/, ""),
      changing(/~(?=PAYARRANGE|DISENROLLDATE)/, "~~"),
      changing(/PCPSTATUS|MCPENROLLDATE/, (label) => ` ${label.toLowerCase()}`),
      changing(/PCPMEDICAIDID|SCREENBYIND|DISENROLLDATE(?=.*CMDATA)/, "$&X"),
    ],
    spoil: (rows, record) => withOne(rows, /./, record, (row) => row.replace(/(?<=MCPMEDPROVNO\|)\d/, "")),
    wraps: true,
    runsOn: true,
    runs: 8,
  };
}

describe.each(["pcp", "screening", "case-management"])("%s files", async (type) => {
  const subject = await subjectOf(type);
  test("are mended", () => mendsHold(subject));
  test("are edited", () => editsHold(subject));
  test("are split", () => splitsHold(subject));
});

test("a discontinued condition is replaced without losing the others in its list", async () => {
  const subject = await subjectOf("screening");
  const rowWith = (conditions) =>
    subject.rows
      .find((row) => row.includes("SCREENCOMPLETE|T"))
      .replace(/(?<=~MEDSCRNRESULT\|)[^~]*/, conditions);
  const file = await fixing(subject, [rowWith("07,25")]);
  const { rows } = await file.apply({ kind: "reword", scope: { at: file.at }, rewording: "expected" });
  expect(rows).toEqual([rowWith("07,24")]);
});

describe("a case management file", async () => {
  const subject = await subjectOf("case-management");
  const [first, second] = subject.rows.map((row) => row.replace(/CMDATA.*/, ""));
  const span = (id, to = "", action = "A") =>
    `CMDATA|${id},${action},99,Back pain, chronic,10/05/2026,${to}~`;
  const sound = first + span(1);

  test("is edited in the span that the finding is on", async () => {
    const file = await fixing(subject, [sound + span(2, "13/01/2026")]);
    expect((await file.fields()).find(({ reference }) => reference === "CMDATA")).toMatchObject({
      name: "Date case management ends (span 2)",
      value: "13/01/2026",
    });
    expect((await file.set({ CMDATA: "2026-11-01" })).rows).toEqual([sound + span(2, "11/01/2026")]);
    await expect(file.set({ "CMDATA/1.description": "a~b" })).rejects.toThrow("tilde");
    await expect(file.set({ "CMDATA/1.id": "1,2" })).rejects.toThrow("comma");
  });

  test("gains a label that it lacks, and loses one that is doubled or unknown", async () => {
    for (const sent of [sound.replace(/DISENROLLDATE\|~/, ""), sound.replace(/MCPMEDPROVNO[^~]*~/, "$&$&")])
      expect((await (await fixing(subject, [sent])).mend()).rows).toEqual([sound]);
    expect((await (await fixing(subject, [`${sound}NOTE|x~`])).set({ "NOTE|": "" })).rows).toEqual([sound]);
  });

  test("sets a change aside with the record that it builds on", async () => {
    const rows = [first + span(1, "13/01/2026"), second + span(2), first + span(1, "11/01/2026", "C")];
    const { rows: good, name, setAside } = await (await fixing(subject, rows)).split();
    expect([good, setAside.rows]).toEqual([[rows[1]], [rows[0], rows[2]]]);
    expect(setAside.name).toBe(name.replace("t00", "t01"));
  });

  test("is not made to look whole when it was cut short", async () => {
    const cut = second + span(2).slice(0, -1);
    const { rows } = await (await fixing(subject, [sound.slice(0, -1), cut])).mend();
    expect(rows).toEqual([sound, cut]);
  });
});
