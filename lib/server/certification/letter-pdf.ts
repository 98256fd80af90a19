import PDFDocument from "pdfkit";
import type { Letter } from "@/lib/core/certification/letter";
import { sectionsOf } from "@/lib/core/certification/sections";
import { BOLD, printable, REGULAR } from "./fonts";

/** In points, on US Letter. */
const MARGIN = 60;
const WIDTH = 612 - 2 * MARGIN;
const LABEL_WIDTH = 130;
const ENTRY_GAP = 6;

const INK = "#1a1f27";
const MUTED = "#555e6b";
const RULE = "#c4cad3";

const STYLES = {
  title: { tag: "H1", font: BOLD, size: 19, color: INK },
  heading: { tag: "H2", font: BOLD, size: 11.5, color: INK },
  body: { tag: "P", font: REGULAR, size: 9.5, color: INK },
  label: { tag: "P", font: REGULAR, size: 9.5, color: MUTED },
  hash: { tag: "P", font: REGULAR, size: 8.5, color: INK },
  note: { tag: "P", font: REGULAR, size: 8, color: MUTED },
};

/** A tagged PDF, so that a screen reader can follow it. */
export async function* letterPdf(letter: Letter, timeZone: string): AsyncIterable<Uint8Array> {
  const signedAt = new Date(letter.signedAt);
  const pdf = new PDFDocument({
    size: "LETTER",
    margin: MARGIN,
    font: REGULAR,
    pdfVersion: "1.7",
    tagged: true,
    lang: "en-US",
    displayTitle: true,
    info: { Title: `${letter.title} ${letter.mediaNumber}`, Creator: "Portico", CreationDate: signedAt },
  });
  const root = pdf.struct("Document");
  pdf.addStructure(root);

  function write(style: keyof typeof STYLES, text: string, indent: number = 0, top: number = pdf.y): void {
    const { tag, font, size, color } = STYLES[style];
    const options = { width: WIDTH - indent, lineGap: 2, structParent: root, structType: tag };
    pdf
      .font(font)
      .fontSize(size)
      .fillColor(color)
      .text(printable(text), MARGIN + indent, top, options);
  }

  /** Starts a new page rather than part a heading or a label from what follows it. */
  function makeRoom(points: number): void {
    if (pdf.y + points > pdf.page.maxY()) pdf.addPage();
  }

  write("title", letter.title);
  write("label", `From ${letter.plan} to ${letter.agency}, for one file of encounter data`);
  const time = signedAt.toLocaleString("en-US", { timeZone, dateStyle: "long", timeStyle: "long" });
  for (const { title, text, entries } of sectionsOf(letter, time.replace(/\s/g, " "))) {
    pdf.y += 16;
    makeRoom(60);
    write("heading", title);
    pdf.markContent("Artifact", { type: "Layout" });
    pdf
      .moveTo(MARGIN, pdf.y + 2)
      .lineTo(MARGIN + WIDTH, pdf.y + 2)
      .lineWidth(0.5)
      .stroke(RULE);
    pdf.endMarkedContent();
    pdf.y += 10;
    if (text) {
      write("body", text);
      pdf.y += 10;
    }
    for (const [label, value] of entries) {
      makeRoom(20);
      const top = pdf.y;
      write("label", label);
      write(value === letter.file.sha256 ? "hash" : "body", value, LABEL_WIDTH, top);
      pdf.y += ENTRY_GAP;
    }
  }
  pdf.y += 14;
  write(
    "note",
    "Signed electronically in Portico, whose audit trail holds the signature. It covers only the file with the " +
      "SHA-256 hash above: a file that differs by one byte has another hash.",
  );
  root.end();
  pdf.end();
  yield* pdf as AsyncIterable<Buffer>;
}
