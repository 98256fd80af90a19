import { saveFile } from "../exports/save-file";
import { Store } from "../ui/store";

/** The files made in this browser that now exist outside it too. The state only counts changes. */
class KeptFiles extends Store<number> {
  private readonly files = new WeakSet<File>();

  has(file: File): boolean {
    return this.files.has(file);
  }

  add(file: File): void {
    this.files.add(file);
    this.set(this.state + 1);
  }
}

export const keptFiles = new KeptFiles(0);

export function download(file: File): void {
  saveFile(file, file.name);
  keptFiles.add(file);
}
