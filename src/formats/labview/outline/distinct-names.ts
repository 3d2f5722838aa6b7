/**
 * Tells equal nodes apart by what they are wired to: `Add (from "Height")`. Numbers would shift whenever one is
 * added, so they are left for those that no neighbour tells apart.
 */
import { groupBy } from '../../shared/group-by';
import { compareTexts } from './blocks';

/** In the order in which they are tried for a name. */
const RELATIONS = ['on', 'from', 'to', 'with', 'holding', 'in'] as const;

export interface Link {
  readonly relation: (typeof RELATIONS)[number];
  /** The terminals or the frame that it goes through. */
  readonly via: string;
  readonly other: Vertex;
}

export interface Vertex {
  name: string;
  /** Names need to differ only within this. Without it, the name stays as it is. */
  readonly scope: object | undefined;
  /** Whatever else the outline says of it. */
  readonly content: string;
  readonly links: Link[];
}

/** The second round names a vertex after a neighbour that the first has named. */
const NAMING_ROUNDS = 2;
const LONGEST_HINT = 70;
/** In visits of vertices and links. Beyond it, twins are numbered in the order of the file. */
const ORDERING_BUDGET = 1_000_000;

export function makeNamesDistinct(vertices: readonly Vertex[]): void {
  for (let round = 0; round < NAMING_ROUNDS; round++) {
    const named = twinsAmong(vertices).flatMap(hintedNames);
    for (const [vertex, name] of named) vertex.name = name;
  }
  const groups = twinsAmong(vertices);
  if (groups.length === 0) return;
  const ranks = canonicalRanks(vertices, groups);
  for (const twins of groups) {
    twins.sort((a, b) => ranks.get(a)! - ranks.get(b)!);
    for (const [index, twin] of twins.entries()) if (index > 0) twin.name += ` #${index + 1}`;
  }
}

function twinsAmong(vertices: readonly Vertex[]): Vertex[][] {
  return [...groupBy(vertices, ({ scope }) => scope)]
    .flatMap(([scope, members]) => (scope ? [...groupBy(members, ({ name }) => name).values()] : []))
    .filter((twins) => twins.length > 1);
}

function hintedNames(twins: readonly Vertex[]): [Vertex, string][] {
  const hints = twins.map(hintsOf);
  const uses = groupBy(hints.flat(), (hint) => hint);
  return twins.flatMap((twin, index): [Vertex, string][] => {
    const hint = hints[index]!.find((each) => uses.get(each)!.length === 1);
    return hint ? [[twin, `${twin.name} (${hint})`]] : [];
  });
}

function hintsOf({ links }: Vertex): string[] {
  const hints = RELATIONS.flatMap((wanted) =>
    links
      .filter(({ relation, other }) => relation === wanted && other.name.length <= LONGEST_HINT)
      .map(({ relation, other }) => `${relation} ${other.name}`)
      .sort(compareTexts),
  );
  return [...new Set(hints)];
}

/** Colour refinement: orders vertices by what they are, then by their neighbours, then by those of these. */
function canonicalRanks(vertices: readonly Vertex[], groups: readonly Vertex[][]): Map<Vertex, number> {
  const ranks = new Map<Vertex, number>();
  const rankText = (vertex: Vertex): string => String(ranks.get(vertex)).padStart(7, '0');
  const rankBy = (keyOf: (vertex: Vertex) => string): number => {
    const classes = [...groupBy(vertices, keyOf)].sort(([a], [b]) => compareTexts(a, b));
    for (const [rank, [, members]] of classes.entries())
      for (const member of members) ranks.set(member, rank);
    return classes.length;
  };
  const neighbourhood = (vertex: Vertex): string =>
    rankText(vertex) +
    vertex.links
      .map(({ relation, via, other }) => relation + via + rankText(other))
      .sort()
      .join();
  const firstTie = (): Vertex | undefined =>
    groups
      .flatMap((twins) => [...groupBy(twins, (twin) => ranks.get(twin)).values()])
      .flatMap(([first, second]) => (second ? first! : []))
      .sort((a, b) => ranks.get(a)! - ranks.get(b)!)[0];

  const cost = vertices.reduce((sum, { links }) => sum + 1 + links.length, 0);
  let classCount = rankBy(({ name, content }) => `${name}\n${content}`);
  for (let spent = 0; spent < ORDERING_BUDGET; spent += cost) {
    const tie = firstTie();
    if (!tie) break;
    const refined = rankBy(neighbourhood);
    // Those that stay alike mirror each other, so any may go first, as long as its neighbours follow it.
    classCount = refined > classCount ? refined : rankBy((each) => rankText(each) + (each === tie ? 0 : 1));
  }
  return ranks;
}
