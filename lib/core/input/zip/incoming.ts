import { joinBytes } from "../decoder";
import { cutShort } from "./refusals";

/** Reading that yields the bytes that it has ready, or nothing when it must wait for more of the zip. */
export type Reading<Result = void> = Generator<Uint8Array | undefined, Result>;

/** The bytes that have come and are not yet read. What is taken does not depend on how they came. */
export class Incoming {
  ended = false;
  private bytes: Uint8Array = new Uint8Array(0);

  add(chunk: Uint8Array): void {
    this.bytes = joinBytes(this.bytes, chunk);
  }

  /** Gives fewer only at the end. */
  *peek(length: number): Reading<Uint8Array> {
    while (this.bytes.length < length && !this.ended) yield;
    return this.bytes.subarray(0, length);
  }

  *take(length: number): Reading<Uint8Array> {
    const taken = yield* this.peek(length);
    if (taken.length < length) throw cutShort();
    this.bytes = this.bytes.subarray(length);
    return taken;
  }
}
