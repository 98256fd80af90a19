import { describe, expect, test } from "vitest";
import { db } from "../db/client";
import { migrate, readMigrations } from "../db/migrate";
import { emptyDatabase, query } from "../testing/database";
import { useTestPortal } from "../testing/portal";
import { Draft, givenRows } from "./draft";
import { loadedLists } from "./editions";
import { rowOf } from "./lists";
import { loadRecords } from "./load";
import { currentEdition, fetchReference } from "./lookup";

useTestPortal();

const open = { from: "2020-01-01", to: null };
const member = (id, lastName = "Muñoz") => ({
  id,
  lastName,
  firstName: "Ana",
  birthDate: "1980-02-03",
  sex: "F",
  enrollments: [{ planId: "010101", ...open }],
});
const code = (code, span = open) => ({ set: "icd-10", code, description: `About ${code}`, ...span });
const keys = ({ members = [], providers = [], codes = [] }) => ({
  members: new Set(members),
  providers: new Set(providers),
  codes: new Set(codes),
});
const names = async (program, edition?) => {
  const { members } = await fetchReference(program, keys({ members: ["A1", "A2", "A3"] }), edition);
  return members && Object.fromEntries([...members].map(([id, { lastName }]) => [id, lastName]));
};

describe("editions", () => {
  test("an edition stays as it was while later ones add, change and remove", async () => {
    await loadRecords("one", "members", [member("A1"), member("A2")]);
    const changes = await loadRecords("one", "members", [member("A2", "Li"), member("A3")], {
      replace: true,
    });
    expect(changes).toEqual({ added: 1, changed: 1, removed: 1 });
    expect(await names("one", 0)).toBeUndefined();
    expect(await names("one", 1)).toEqual({ A1: "Muñoz", A2: "Muñoz" });
    expect(await names("one")).toEqual({ A2: "Li", A3: "Muñoz" });
    expect(await names("another")).toBeUndefined();
  });

  test("a load that changes nothing makes no edition, and an emptied list is not loaded", async () => {
    await loadRecords("two", "members", [member("A1")], { by: "op@example.test" });
    await loadRecords("two", "members", [member("A1")]);
    expect((await loadedLists("two")).get("members")).toMatchObject({
      number: 1,
      loadedBy: "op@example.test",
    });
    await loadRecords("two", "members", [], { replace: true });
    expect(await names("two")).toBeUndefined();
  });

  test("a load that fails is never seen, and the next one clears it away", async () => {
    await loadRecords("three", "members", [member("A1")]);
    const alongside = () => Promise.reject(new Error("cut off"));
    await expect(
      loadRecords("three", "members", [member("A1", "Li"), member("A2")], { alongside }),
    ).rejects.toThrow("cut off");
    expect(await names("three")).toEqual({ A1: "Muñoz" });
    await loadRecords("three", "icd-10", [code("I10")]);
    expect(await currentEdition(db(), "three")).toBe(2);
    expect(await names("three")).toEqual({ A1: "Muñoz" });
  });

  test("a writer that has gone silent loses its turn, and can write no more", async () => {
    const stalled = Draft.write("four", "members", async (draft) => {
      await draft.step((tx) => draft.put(tx, givenRows([rowOf("members", "A1", member("A1"))])));
      await db().referenceDraft.update({ where: { program: "four" }, data: { seenAt: new Date(0) } });
      await loadRecords("four", "members", [member("A2")]);
      await draft.step((tx) => draft.publish(tx, ""));
    });
    await expect(stalled).rejects.toThrow("took over");
    expect(await names("four")).toEqual({ A2: "Muñoz" });
  });

  test("loads that start together take turns", async () => {
    await Promise.all(["A1", "A2", "A3"].map((id) => loadRecords("five", "members", [member(id)])));
    expect((await loadedLists("five")).get("members")).toMatchObject({ number: 3, records: 3 });
  });
});

describe("fetchReference", () => {
  test("gives every loaded list, and a remembered code does not outlive its edition", async () => {
    const limit = { name: "Therapy", measure: "visits", most: 15, yearStarts: "10-01", ...open };
    const rule = { procedure: "T1015", maxDailyUnits: 1, ...open };
    const claim = { claimId: "F1", member: { id: "A1" } };
    await loadRecords("six", "icd-10", [code("I10")]);
    await loadRecords("six", "benefit-limits", [limit]);
    await loadRecords("six", "procedure-rules", [rule]);
    await loadRecords("six", "fee-for-service", [claim, { claimId: "F2", member: { id: "A2" } }]);
    const wanted = keys({ members: ["A1", "\0"], codes: ["I10", "E119", "T1015"] });
    const first = {
      codes: { "icd-10": new Map([["I10", [code("I10")]]]) },
      procedures: new Map([["T1015", [rule]]]),
      limits: [limit],
      feeForService: new Map([["A1", [claim]]]),
    };
    expect(await fetchReference("six", wanted)).toEqual(first);
    await loadRecords("six", "icd-10", [code("E119")], { replace: true });
    expect([...(await fetchReference("six", wanted)).codes["icd-10"].keys()]).toEqual(["E119"]);
    expect(await fetchReference("six", wanted, 4)).toEqual(first);
  });

  test("an NPI with several state IDs may bill what each may, while that one is registered", async () => {
    const past = { from: "2010-01-01", to: "2019-12-31" };
    const service = { first: "99201", last: "99215" };
    const npi = "1234567893";
    const old = { stateId: "100", npi, name: "Old", registrations: [past] };
    const allowedServices = [{ ...service, from: "2015-01-01", to: null }];
    const current = { stateId: "200", npi, name: "Current", registrations: [open], allowedServices };
    await loadRecords("seven", "providers", [old, current]);
    const { providers } = await fetchReference("seven", keys({ providers: [npi, "100"] }));
    expect(providers.get("100")).toEqual(old);
    expect(providers.get(npi)).toEqual({
      ...current,
      registrations: [past, open],
      allowedServices: [
        { ...service, ...open },
        { first: "0000", last: "ZZZZ", ...past },
        { first: "00000", last: "ZZZZZ", ...past },
      ],
    });
  });
});

test("the first release's lists become the rows that a load would write", async () => {
  const { url, drop } = await emptyDatabase();
  try {
    await migrate(url, readMigrations().slice(0, 1));
    await query(
      url,
      `INSERT INTO reference_list VALUES
        ('p', 'members', '2025-01-01Z'), ('p', 'providers', '2025-01-02Z'), ('p', 'icd-10', '2025-01-03Z');
      INSERT INTO member VALUES ('p', 'A1', 'O''Neil', 'Ana', '1980-02-03', 'F', now());
      INSERT INTO enrollment VALUES ('p', 'A1', '010101', '2020-01-01', NULL, now());
      INSERT INTO provider VALUES ('p', '100', '1234567893', 'Clinic', now()), ('p', '200', NULL, 'Van', now());
      INSERT INTO registration VALUES ('p', '100', '2020-01-01', NULL, now());
      INSERT INTO listed_code VALUES ('p', 'icd-10', 'I10', '2020-01-01', NULL, 'About I10', now()),
        ('p', 'icd-10', 'I10', '2016-01-01', '2017-01-01', 'About I10', now())`,
    );
    await migrate(url);
    expect(
      await query(url, "SELECT key, alias, search, json FROM reference_record ORDER BY since, key"),
    ).toEqual([
      rowOf("members", "A1", member("A1", "O'Neil")),
      rowOf("providers", "100", { stateId: "100", npi: "1234567893", name: "Clinic", registrations: [open] }),
      rowOf("providers", "200", { stateId: "200", npi: null, name: "Van", registrations: [] }),
      rowOf("icd-10", "I10", [code("I10", { from: "2016-01-01", to: "2017-01-01" }), code("I10")]),
    ]);
    expect(await query(url, "SELECT number, list, records FROM reference_edition ORDER BY number")).toEqual([
      { number: 1, list: "members", records: 1 },
      { number: 2, list: "providers", records: 2 },
      { number: 3, list: "icd-10", records: 1 },
    ]);
    expect(await query(url, "SELECT issued FROM counter WHERE name = 'reference-edition'")).toEqual([
      { issued: "3" },
    ]);
  } finally {
    await drop();
  }
});
