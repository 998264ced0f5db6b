// The parts of a module that no template writes by hand: clock, reset, ports, instances and the reports of upsets.
//
// A template declares these through the helpers here, and runs twice. The first run only collects what it declares.
// The second knows the whole module, and so can list at its head the ports that an instance at its end will need.
import type Handlebars from 'handlebars';
import { ASSERTIONS_MACRO } from '../assertions.js';
import type { RamKind, RamUse } from '../common/ecc.js';
import { CLOCK, output, type PortGroup, type PortInfo, portLines, STATUS_CLEAR } from '../ports.js';
import { clockedWithReset, inReset, isAsync, type Reset, resetPort } from '../reset.js';
import { render } from '../templates/render.js';
import type { Instance, ModuleInfo } from './module.js';
import { flagPort, injectPorts, type Report, REPORT_NAMES, REPORTS } from './reports.js';

export type Parameters = Readonly<Record<string, string | number>>;

export interface Surroundings {
  reset: Reset;
  /** The module of this suffix, which must be in the design already. */
  find(suffix: string): { name: string; info: ModuleInfo };
  /** The suffix of the module that stands for a RAM. */
  ram(use: RamUse): string;
  /** A piped RAM's read takes two clocks. */
  lags: boolean;
  /** Given for a module whose template does not list them. */
  ports?: PortGroup[];
  /** It keeps the reports of upsets as flags, and has no parent to pass them to. */
  isTop: boolean;
}

const UNPAIRED_RESET = 'each `always {{clocked}}` needs its own `if ({{inReset}})`, and the reverse';

type Options = Handlebars.HelperOptions;

export class Frame {
  private purpose = '';
  private hasPorts = false;
  private hasReset = false;
  private awaitsResetTest = false;
  private readonly instances: Instance[] = [];
  private readonly raises: Report[] = [];
  /** One entry for each instance or signal that gives a report. */
  private readonly sources: Report[] = [];

  /** `whole` is the frame of the first run. */
  constructor(
    private readonly around: Surroundings,
    private readonly whole?: Frame,
  ) {}

  get info(): ModuleInfo {
    if (!this.purpose) throw new Error('the template has no {{#purpose}}');
    if (this.awaitsResetTest) throw new Error(UNPAIRED_RESET);
    if (!this.hasPorts && (this.hasReset || this.sources.length > 0 || this.around.ports))
      throw new Error('the template needs {{#ports}} for its reset or its reports');
    return {
      purpose: this.purpose,
      hasClock: this.hasPorts,
      hasReset: this.needsReset,
      instances: this.instances,
      raises: this.raises,
      reports: this.isTop ? [] : this.reports,
      ports: this.isTop ? this.portGroups().flatMap(({ ports }) => ports) : [],
      groups: this.around.ports ?? [],
    };
  }

  readonly helpers: Handlebars.HelperDeclareSpec = {
    purpose: bound((context, { fn }) => ((this.purpose = fn(context).trimEnd()), '')),
    ports: bound((context, { fn }) => this.ports(fn(context))),
    clocked: () => this.resetText('clocked', clockedWithReset),
    inReset: () => this.resetText('inReset', inReset),
    instance: bound((context, options, suffix: string, name: string, parameters?: Parameters) =>
      this.instance(suffix, name, parameters, context, options),
    ),
    ram: bound((context, options, name: string, parameters?: Parameters) =>
      this.ram('plain', name, parameters, context, options),
    ),
    sampleRam: bound((context, options, name: string, parameters?: Parameters) =>
      this.ram('samples', name, parameters, context, options),
    ),
    assertions: bound((context, { fn }) => this.assertions(fn(context))),
    report: (report: Report, signal: string) => {
      this.raises.push(report);
      return `assign ${this.nextWire(report)} = ${signal};`;
    },
  };

  /** An instance, with its own connections given as text. The parameter `reset` names a wire to take the reset's place. */
  place(suffix: string, name: string, { reset: resetWire, ...parameters }: Parameters, own: string): string {
    const { name: module, info } = this.around.find(suffix);
    this.instances.push({ name, module });
    this.hasReset ||= info.hasReset;
    const reset = resetPort(this.around.reset).name;
    const same = ({ name: pin }: PortInfo): { pin: string; wire: string } => ({ pin, wire: pin });
    return render('rtl-templates/frame/instance.v.hbs', {
      module,
      name,
      parameters: Object.entries(parameters).map(([parameter, value]) => ({ parameter, value })),
      implied: [
        ...(info.hasClock ? [same(CLOCK)] : []),
        ...(info.hasReset ? [{ pin: reset, wire: resetWire ?? reset }] : []),
        ...injectPorts(info.reports).map(same),
        ...info.reports.map((report) => ({ pin: report, wire: this.nextWire(report) })),
      ],
      own,
    });
  }

  private get isTop(): boolean {
    return this.around.isTop;
  }

  private get needsReset(): boolean {
    return this.around.ports !== undefined || (this.whole ?? this).hasReset;
  }

  private get reports(): Report[] {
    return REPORT_NAMES.filter((report) => this.sourceCount(report) > 0);
  }

  private sourceCount(report: Report): number {
    return (this.whole ?? this).sources.filter((source) => source === report).length;
  }

  /** A lone source drives the module's port itself. */
  private gathers(report: Report): boolean {
    return this.isTop || this.sourceCount(report) > 1;
  }

  private nextWire(report: Report): string {
    if (!Object.hasOwn(REPORTS, report)) throw new Error(`${report} is not a report`);
    const index = this.sources.filter((source) => source === report).length;
    this.sources.push(report);
    return this.gathers(report) ? `${REPORTS[report].gathered}[${index}]` : report;
  }

  /** A block that tested the reset but was not clocked by it would be synchronous, whatever the config said. */
  private resetText(helper: 'clocked' | 'inReset', text: (reset: Reset) => string): string {
    if (this.awaitsResetTest !== (helper === 'inReset')) throw new Error(UNPAIRED_RESET);
    this.awaitsResetTest = helper === 'clocked';
    this.hasReset = true;
    return text(this.around.reset);
  }

  /** Statements for each clock out of reset, in simulation. Until the reset has acted, even a valid bit is random. */
  private assertions(own: string): string {
    if (own.trim() === '') return '';
    this.hasReset = true;
    const resetIdle = inReset(this.around.reset, false);
    return `\n${render('rtl-templates/frame/assertions.v.hbs', { macro: ASSERTIONS_MACRO, resetIdle, own: own.trimEnd() })}`;
  }

  private portGroups(): PortGroup[] {
    const { reports } = this;
    const { reset, ports: given } = this.around;
    const control = this.needsReset ? [CLOCK, resetPort(reset)] : [CLOCK];
    if (!given || !this.isTop) {
      const ports = [...control, ...injectPorts(reports), ...reports.map((report) => output(report, 1, ''))];
      return [{ ports: ports.map((port) => ({ ...port, meaning: '' })) }, ...(given ?? [])];
    }
    const needsClear =
      reports.length > 0 && !given.some(({ ports }) => ports.some(({ name }) => name === STATUS_CLEAR.name));
    const upsets = [...injectPorts(reports), ...(needsClear ? [STATUS_CLEAR] : []), ...reports.map(flagPort)];
    return [{ ports: control }, ...given, { ports: upsets }].filter(({ ports }) => ports.length > 0);
  }

  private ports(own: string): string {
    const { reset, ports: given } = this.around;
    this.hasPorts = true;
    const gathered = this.reports
      .filter((report) => this.gathers(report))
      .map((report) => ({ report, vector: REPORTS[report].gathered, sources: this.sourceCount(report) }));
    const inputs = (given ?? []).flatMap(({ gated }) => gated ?? []);
    return render('rtl-templates/frame/ports.v.hbs', {
      groups: portLines(this.portGroups(), !given),
      own: given ? '' : own,
      isTop: this.isTop,
      gathered,
      inputs,
      isAsync: isAsync(reset),
      clockEvent: clockedWithReset(reset),
      resetActive: inReset(reset),
      resetIdle: inReset(reset, false),
    }).trimEnd();
  }

  /** A RAM with a `step` is piped: the word that was read moves on to its user in a clock where that is true. */
  private ram(
    kind: RamKind,
    name: string,
    given: Parameters | undefined,
    context: unknown,
    options: Options,
  ): string {
    const { step, ...hash } = options.hash;
    const isPiped = step !== undefined;
    const stepPin = isPiped && this.around.lags ? `    .rd_step(${step}),\n` : '';
    const fn = (inner: unknown): string => stepPin + options.fn(inner);
    return this.instance(this.around.ram({ kind, isPiped }), name, given, context, { ...options, hash, fn });
  }

  private instance(
    suffix: string,
    name: string,
    given: Parameters = {},
    context: unknown,
    options: Options,
  ): string {
    // Handlebars hands a helper its named arguments last first.
    const named = Object.fromEntries(Object.entries<string | number>(options.hash).reverse());
    return this.place(suffix, name, { ...given, ...named }, options.fn(context).trimEnd());
  }
}

/** A block helper that takes Handlebars' `this` and options as its first two arguments. */
function bound<Args extends unknown[]>(
  helper: (context: unknown, options: Options, ...args: Args) => string,
): Handlebars.HelperDelegate {
  return function (this: unknown, ...args: unknown[]): string {
    return helper(this, args.at(-1) as Options, ...(args.slice(0, -1) as Args));
  };
}
