import { Zip, ZipDeflate } from "fflate";
import type { Day } from "../../values/day";

/** A zip can date a file only from 1980, and fflate only until 2099. */
const [FIRST_DAY, LAST_DAY] = ["1980-01-01", "2099-12-31"];

/** Text is packed in pieces of about this many characters, since each costs fflate as much as many. */
const PIECE = 64 * 1024;

/** Writes a zip of one text file, by default with the zip's name and `.txt`. Each call gives the zip's next bytes. */
export class Zipper {
  private readonly ready: Uint8Array[] = [];
  private readonly zip = new Zip((error, bytes) => {
    if (error) throw error;
    this.ready.push(bytes);
  });
  private readonly file: ZipDeflate;
  private text = "";

  constructor(zipName: string, day: Day, fileName?: string) {
    this.file = new ZipDeflate(fileName ?? `${zipName.replace(/\.zip$/i, "").replace(/[/\\:]/g, "_")}.txt`);
    this.file.mtime = `${day < FIRST_DAY ? FIRST_DAY : day > LAST_DAY ? LAST_DAY : day}T12:00`;
    this.zip.add(this.file);
  }

  write(text: string): Uint8Array[] {
    this.text += text;
    if (this.text.length >= PIECE) this.pack(false);
    return this.ready.splice(0);
  }

  /** For text that must keep its bytes. */
  writeBytes(bytes: Uint8Array): Uint8Array[] {
    this.file.push(bytes);
    return this.ready.splice(0);
  }

  end(): Uint8Array[] {
    this.pack(true);
    this.zip.end();
    return this.ready.splice(0);
  }

  private pack(isLast: boolean): void {
    this.file.push(new TextEncoder().encode(this.text), isLast);
    this.text = "";
  }
}
