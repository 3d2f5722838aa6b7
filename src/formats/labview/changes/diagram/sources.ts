/** Follows wires through the tunnels that only pass a value on, to where it really comes from or goes. */
import type { Link, Pin } from './diagram-version';
import type { Matching } from './matching';
import { roleName } from './wording';

/** Keeps a search short in a diagram that is all tunnels. */
const MOST_STEPS = 500;

export class Sources {
  constructor(private readonly matching: Matching) {}

  /** Whether it only passes a value on. A tunnel that gathers from several frames does not, if both versions have it. */
  isPassage(pin: Pin): boolean {
    if (!pin.border) return false;
    const partner = this.matching.pins.partnerOf(pin);
    return partner ? [pin, partner].every((each) => isPlain(each) && !gathers(each)) : isPlain(pin);
  }

  sourcesOf(links: readonly Link[]): Pin[] {
    // As sources, a selector and a loop's count give what was wired to them.
    const passes = (pin: Pin): boolean =>
      this.isPassage(pin) ||
      (pin.border !== undefined && /^(selector|count)$/.test(roleName(pin)) && pin.incoming.length > 0);
    return follow(
      links.map(({ from }) => from),
      passes,
      (pin) =>
        this.halvesOf(pin).flatMap(({ incoming }) =>
          incoming.filter((link) => isLive(link, pin)).map(({ from }) => from),
        ),
    );
  }

  sinksOf({ outgoing }: Pin): Pin[] {
    return follow(
      outgoing.map(({ to }) => to),
      (pin) => this.isPassage(pin),
      (pin) => this.onwardFrom(pin),
    );
  }

  /** Where what goes into a tunnel ends up, through any other tunnels. */
  destinationsOf(tunnel: Pin): Pin[] {
    return follow(
      [tunnel],
      (pin) => pin.border !== undefined && isPlain(pin),
      (pin) => this.onwardFrom(pin),
    );
  }

  private onwardFrom(pin: Pin): Pin[] {
    return this.halvesOf(pin).flatMap(({ outgoing }) => outgoing.map(({ to }) => to));
  }

  halvesOf(pin: Pin): Pin[] {
    const mate = this.matching.before.mateOf(pin) ?? this.matching.after.mateOf(pin);
    return mate ? [pin, mate] : [pin];
  }
}

function isPlain(pin: Pin): boolean {
  return (
    /^(tunnel|sequence local|channel)$/.test(roleName(pin)) && !pin.port?.record.integer('IsConditional')
  );
}

function gathers({ border, incoming, outgoing, element }: Pin): boolean {
  const leaves =
    incoming.some(({ scope }) => scope.owner === element) ||
    outgoing.some(({ scope }) => scope.owner !== element);
  return leaves && (border?.frames.length ?? 0) > 1 && border?.record.className !== 'sequence';
}

/** A disabled frame gives nothing to its structure's outputs, unless a condition can enable it. */
function isLive({ scope }: Link, tunnel: Pin): boolean {
  return scope.owner !== tunnel.element || scope.frame.role !== 'disabled' || scope.frame.name !== 'Disabled';
}

function follow(starts: Pin[], passes: (pin: Pin) => boolean, next: (pin: Pin) => Pin[]): Pin[] {
  const seen = new Set(starts);
  const ends: Pin[] = [];
  for (const pin of seen) {
    if (seen.size > starts.length + MOST_STEPS || !passes(pin)) ends.push(pin);
    else for (const each of next(pin)) seen.add(each);
  }
  return ends;
}
