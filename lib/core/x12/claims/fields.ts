import type { Place } from "../../edits/finding";
import { Origin } from "../../encounter/origins";
import type { Day } from "../../values/day";
import type { Cents } from "../../values/money";
import type { Loop } from "../loop";
import type { Segment } from "../segment";

/**
 * How a mapping reads a claim. Each mapping is written once and can be run twice: with `VALUES` it gives the
 * encounter, and with `ORIGINS` the same shape with each field's place in the file.
 */
export class Fields {
  /** A value that was worked out from this element. */
  from<Value>(value: Value, _segment: Segment, _position: number, _component?: number): Value {
    return value;
  }

  /** What stands for a segment of the loop that was not sent. */
  absent<Value>(value: Value, _loop: Loop, _id: string, _qualifier?: string): Value {
    return value;
  }

  absentLoop(_parent: Loop, _id: string): null {
    return null;
  }

  text(segment: Segment, position: number, component?: number): string {
    return this.from(segment.text(position, component), segment, position, component);
  }

  cents(segment: Segment, position: number): Cents {
    return this.from(segment.cents(position), segment, position);
  }

  day(segment: Segment, position: number): Day {
    return this.from(segment.day(position), segment, position);
  }

  /** The value of a REF, which may be absent. */
  reference(loop: Loop, qualifier: string): string {
    const segment = loop.find("REF", qualifier);
    return segment ? this.text(segment, 2) : this.absent("", loop, "REF", qualifier);
  }

  /** The value of an AMT, which may be absent. */
  amount(loop: Loop, qualifier: string): Cents | null {
    const segment = loop.find("AMT", qualifier);
    return segment ? this.cents(segment, 2) : this.absent(null, loop, "AMT", qualifier);
  }

  /** Maps an inner loop, which may be absent. */
  optional<Value>(parent: Loop, id: string, map: (loop: Loop, fields: Fields) => Value): Value | null {
    const loop = parent.findLoop(id);
    return loop ? map(loop, this) : this.absentLoop(parent, id);
  }
}

class TracingFields extends Fields {
  override from<Value>(_value: Value, segment: Segment, position: number, component?: number): Value {
    return origin(segment.spot(position, component));
  }

  override text(segment: Segment, position: number, component?: number): string {
    return origin(segment.spot(position, component));
  }

  override absent<Value>(_value: Value, loop: Loop, id: string, qualifier?: string): Value {
    return origin(loop.missing(id, qualifier));
  }

  override absentLoop(parent: Loop, id: string): null {
    return origin(parent.missingLoop(id));
  }
}

/** Only `packOrigins` reads what a tracing run returns, so the types of its leaves do not matter. */
function origin<Value>(place: Place): Value {
  return new Origin(place) as Value;
}

export const VALUES = new Fields();
export const ORIGINS: Fields = new TracingFields();
