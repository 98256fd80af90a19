import { expect, test } from "vitest";
import { readSections, writeSection } from "./sections";

const FRUIT = {
  id: "fruit",
  title: "Fruit",
  note: "What grew.",
  columns: [["Name", 8], ["Count"], ["Remark"]],
};
const NUTS = { id: "nuts", title: "Nuts", columns: [["Name"]] };

async function write(...sections) {
  let text = "";
  for (const [section, rows] of sections)
    for await (const piece of writeSection(section, rows)) text += piece;
  return text;
}

async function read(text, size = text.length) {
  async function* pieces() {
    for (let at = 0; at < text.length; at += size) yield text.slice(at, at + size);
  }
  const tables = {};
  for await (const { table, count, rows } of readSections(pieces(), [FRUIT, NUTS])) {
    expect(rows()).toHaveLength(count);
    (tables[table.id] ??= { ...table, rows: [] }).rows.push(...rows());
  }
  return tables;
}

test("columns line up, and a long cell is not cut", async () => {
  expect(
    await write([
      FRUIT,
      [
        ["Fig", 3, "Ripe"],
        ["Gooseberry", 12],
      ],
    ]),
  ).toBe("[Fruit]\r\nName     | Count | Remark\r\nFig      | 3     | Ripe\r\nGooseberry | 12    |\r\n\r\n");
});

test("it reads back the same wherever the pieces are cut, an empty section too", async () => {
  const text = await write(
    [NUTS, []],
    [
      FRUIT,
      [
        ["Fig", 3, "Ripe"],
        ["", 0],
      ],
    ],
  );
  for (let size = 1; size <= text.length; size++) {
    expect(await read(text, size)).toEqual({
      nuts: { ...NUTS, columns: ["Name"], rows: [] },
      fruit: {
        ...FRUIT,
        columns: ["Name", "Count", "Remark"],
        rows: [
          ["Fig", "3", "Ripe"],
          ["", "0", ""],
        ],
      },
    });
  }
});

test("a sender's text makes no cell, row, section or formula", async () => {
  const tables = await read(
    await write([
      FRUIT,
      [
        ["[Nuts]", "a|b", "x\r\n[Nuts]"],
        [" =1+1", "\t@x", "a-b"],
      ],
    ]),
  );
  expect(Object.keys(tables)).toEqual(["fruit"]);
  expect(tables.fruit.rows).toEqual([
    ["'[Nuts]", "a¦b", "x  [Nuts]"],
    ["'=1+1", "'@x", "a-b"],
  ]);
});
