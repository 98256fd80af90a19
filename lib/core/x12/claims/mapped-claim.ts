import type { Place } from "../../edits/finding";
import type { Claim } from "../../encounter/adjudicate";
import type { Encounter } from "../../encounter/encounter";
import { originOf, ownOrigin, packOrigins } from "../../encounter/origins";
import type { Outline } from "../../encounter/outline";
import type { Loop } from "../loop";
import { unlessUnsound } from "../segment";
import type { ClaimReading, Sender } from "../transaction";
import { ORIGINS, VALUES } from "./fields";

/** A claim that is mapped no further than it is asked for: in outline, then whole, then with its origins. */
export class MappedClaim implements Claim {
  private outlined: Outline | undefined = undefined;
  private values: Encounter | undefined = undefined;
  private tracedOutline: Outline | undefined = undefined;
  private packed: string | undefined = undefined;

  constructor(
    private readonly reading: ClaimReading,
    private readonly loop: Loop,
    private readonly sender: Sender,
  ) {}

  get outline(): Outline {
    return (this.outlined ??= this.reading.outline(this.loop, this.sender, VALUES));
  }

  get encounter(): Encounter {
    return (this.values ??= this.reading.map(this.loop, this.sender, VALUES));
  }

  get origins(): string {
    return (this.packed ??= packOrigins(this.reading.map(this.loop, this.sender, ORIGINS)));
  }

  originOf(path: string): Place {
    this.tracedOutline ??= this.reading.outline(this.loop, this.sender, ORIGINS);
    return ownOrigin(this.tracedOutline, path) ?? originOf(this.encounter, this.origins, path);
  }

  /** False where the mapping meets an element that has a syntax fault. */
  isReadable(): boolean {
    return unlessUnsound(() => this.encounter) !== undefined;
  }
}
