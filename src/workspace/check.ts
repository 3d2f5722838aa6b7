/** Applies the rules of `resfile check` to one file and its members. */
import { attempt, FormatError } from '../binary/format-error';
import type { Dependency, FileSummary, SavedVersion, Unknown } from '../formats/contract/file-summary';
import type { Container } from '../formats/contract/format';
import type { Printable } from '../model/drawings/file-finder';
import { isOpened, type Opened } from '../model/opening/open-file';
import { describeResource } from '../model/resources/naming';
import type { DependencyFinder } from './dependency-finder';
import { innerFilesOf, summaryOf } from './quick-open';
import { type Checks, isNewerThan, isSettingRule, type Rule, SETTING_RULES } from './rules';

export interface Finding {
  /** The file inside a library that it concerns, after those that it lies in. */
  readonly member: string | null;
  /** `unchecked` is for a rule that cannot be judged, and for a member that is too old or too large to open. */
  readonly rule: Rule | 'max-version' | 'damaged' | 'unchecked';
  readonly message: string;
}

/** A link that only the disk can judge. */
export interface Link {
  readonly member: string | null;
  readonly dependency: Dependency;
}

export interface CheckedFile {
  readonly findings: Finding[];
  /** For `missingAmong`. Empty unless missing dependencies are forbidden. */
  readonly links: Link[];
}

/** A build compiles its VIs and moves them, so these say nothing about the VIs of a built application. */
const RULES_FOR_SOURCES: readonly Rule[] = ['compiled-code', 'absolute-paths', 'missing-dependencies'];

export function checkFile(file: Opened, fileSize: number, checks: Checks): CheckedFile {
  const result: CheckedFile = { findings: [], links: [] };
  const own = new Inspection(result, null, checks);
  own.findDamage(file);
  own.applyRules(summaryOf(file.container));

  for (const { names, holder, resource, isEmbedded, opened } of innerFilesOf(file.container, fileSize)) {
    const isBuilt =
      opened &&
      isOpened(opened) &&
      [file.container, holder].some(({ format }) => format !== opened.container.format);
    const forbidden = checks.forbidden.filter((rule) => !(isBuilt && RULES_FOR_SOURCES.includes(rule)));
    const inner = new Inspection(result, names.join('/'), { ...checks, forbidden });
    if (!opened) inner.checkVersion(holder.format.members?.versionOf?.(resource, holder));
    else if (isOpened(opened)) {
      inner.findDamage(opened);
      // LabVIEW makes an instance and its settings itself.
      if (!isEmbedded) inner.applyRules(summaryOf(opened.container));
    } else {
      const rule = opened.code === 'damaged' || opened.code === 'unrecognized' ? 'damaged' : 'unchecked';
      inner.report(rule, `${opened.headline}. ${opened.explanation}`);
    }
  }
  return result;
}

/** `place` is where the file lies whose links these are. */
export async function missingAmong<Place extends Printable>(
  links: readonly Link[],
  place: Place,
  finder: DependencyFinder<Place>,
): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const { member, dependency } of links) {
    const { is } = await finder.locate(dependency, { place, member: member ?? undefined });
    if (is !== 'missing') continue;
    const { name, path, location } = dependency;
    const message =
      location.from === 'root'
        ? `Needs “${name}”, which is not in the project. Its absolute path ${path} was not followed.`
        : `Needs “${name}”, which is not at ${path} or elsewhere in the project.`;
    findings.push({ member, rule: 'missing-dependencies', message });
  }
  return findings;
}

export function unchecked(member: string | null, rule: Finding['rule'], { because }: Unknown): Finding {
  return { member, rule: 'unchecked', message: `Cannot be checked for ${rule}: ${because}.` };
}

/** Of the file itself, or of one member. */
class Inspection {
  constructor(
    private readonly result: CheckedFile,
    private readonly member: string | null,
    private readonly checks: Checks,
  ) {}

  report(rule: Finding['rule'], message: string): void {
    this.result.findings.push({ member: this.member, rule, message });
  }

  findDamage({ container, damage }: Opened): void {
    const problem = damage ?? firstUnpackingProblem(container);
    if (problem) this.report('damaged', problem);
  }

  applyRules(summary: FileSummary | undefined): void {
    if (!summary) return;
    const { maxVersion, forbidden } = this.checks;
    if (maxVersion) this.checkVersion(summary.version());
    for (const rule of forbidden.filter(isSettingRule)) {
      for (const [setting, message] of SETTING_RULES[rule]) {
        const value = summary.setting(setting);
        if (value === true) this.report(rule, message);
        else if (value) this.giveUp(rule, value);
        if (value) break;
      }
    }
    const linkRules = forbidden.filter((rule) => !isSettingRule(rule));
    if (linkRules.length > 0) this.checkLinks(summary, linkRules);
  }

  checkVersion(version: SavedVersion | Unknown | undefined): void {
    const limit = this.checks.maxVersion;
    if (!limit || !version) return;
    if ('because' in version) this.giveUp('max-version', version);
    else if (isNewerThan(version, limit))
      this.report('max-version', `Saved in ${version.name}, which is newer than ${limit.name}.`);
  }

  private checkLinks(summary: FileSummary, rules: readonly Rule[]): void {
    const { list, gap } = summary.dependencies();
    if (gap) for (const rule of rules) this.giveUp(rule, gap);
    for (const dependency of list) {
      const { name, path, location } = dependency;
      if (rules.includes('absolute-paths') && location.from === 'root')
        this.report('absolute-paths', `Names “${name}” by the absolute path ${path}.`);
      if (rules.includes('missing-dependencies')) this.result.links.push({ member: this.member, dependency });
    }
  }

  private giveUp(rule: Finding['rule'], reason: Unknown): void {
    this.result.findings.push(unchecked(this.member, rule, reason));
  }
}

/** Where the container compresses, its map can be sound while a payload is not. Members are unpacked in their turn. */
function firstUnpackingProblem(container: Container): string | undefined {
  const { format, resources } = container;
  if (!format.unpack || format.members) return undefined;
  for (const resource of resources) {
    const error = attempt(() => format.unpack?.(resource));
    if (error instanceof FormatError)
      return `${describeResource(container, resource)} cannot be unpacked: ${error.message}.`;
  }
  return undefined;
}
