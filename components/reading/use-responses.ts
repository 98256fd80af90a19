import { useState } from "react";
import { type Recognition, recognize, type Sender } from "@/lib/core/reading/recognize";
import { readBlob } from "../precheck/read-blob";

/** Its start is enough to tell a file by, zipped or not. */
const HEAD_BYTES = 64 * 1024;

export interface DroppedResponse {
  id: number;
  file: File;
  recognition: Recognition;
  senders: readonly Sender[];
}

export interface Responses {
  all: readonly DroppedResponse[];
  open: DroppedResponse | undefined;
  show(response: DroppedResponse | undefined): void;
  remove(response: DroppedResponse): void;
  /** Keeps those that are responses, and returns the rest. */
  takeFrom(files: readonly File[], programId: string): Promise<File[]>;
}

let lastId = 0;

/** The responses and reports that have been dropped on the page. */
export function useResponses(senders: readonly Sender[]): Responses {
  const [all, setAll] = useState<readonly DroppedResponse[]>([]);
  const [open, show] = useState<DroppedResponse>();

  async function takeFrom(files: readonly File[], programId: string): Promise<File[]> {
    const chosenFirst = senders.toSorted(
      (a, b) => Number(b.program === programId) - Number(a.program === programId),
    );
    const taken: DroppedResponse[] = [];
    const rest: File[] = [];
    for (const file of files) {
      const recognition = await recognize(() => readBlob(file.slice(0, HEAD_BYTES)), file.name, chosenFirst);
      if (recognition) taken.push({ id: ++lastId, file, recognition, senders: chosenFirst });
      else rest.push(file);
    }
    setAll((earlier) => [...earlier, ...taken]);
    show(taken[0]);
    return rest;
  }

  function remove(response: DroppedResponse): void {
    const others = all.filter((each) => each !== response);
    setAll(others);
    show(others.at(-1));
  }

  return { all, open, show, remove, takeFrom };
}
