import { lags, ramSuffix } from './common/ecc.js';
import { configFileName, type Design, type Memory } from './design.js';
import { Frame, type Surroundings } from './modules/frame.js';
import { lagHelpers } from './modules/lag.js';
import type { ModuleInfo } from './modules/module.js';
import { VERSION } from './package-root.js';
import type { PortGroup } from './ports.js';
import type { Reset } from './reset.js';
import type { ModuleContexts } from './templates/contexts.js';
import { render, template, VERILOG_TEMPLATE } from './templates/render.js';

type Template = keyof ModuleContexts;

export const CORE_SUFFIX = 'core';

export interface DesignStyle {
  name: string;
  reset: Reset;
  ecc: 'none' | 'secded';
  redundancy: 'none' | 'parity' | 'triple';
}

/** A last step in writing a module. It may place instances through the frame, and must throw at what it cannot handle. */
export type Finish = (verilog: string, template: Template, frame: Frame) => string;

/** Collects the modules and memories of one design. A module is added after those that it instantiates. */
export class DesignBuilder implements Design {
  readonly top: string;
  readonly files = new Map<string, string>();
  readonly modules: Record<string, ModuleInfo> = Object.create(null);
  readonly memories: Memory[] = [];
  window?: Design['window'];
  /** Applies to the modules that are added from now on. */
  finish?: Finish;
  private outermost: string;

  /** With `hasStages`, the core's own outermost module is not the top: see modules/shell.ts. */
  constructor(
    readonly style: DesignStyle,
    private readonly hasStages: boolean = false,
  ) {
    this.top = this.outermost = style.name;
  }

  /** Renders a template as the module `<top>_<suffix>`, and returns the suffix, by which templates instantiate it. */
  addModule<T extends Template>(
    name: T,
    context: ModuleContexts[T],
    suffix: string = name.split('/')[1],
  ): string {
    this.add(`${this.top}_${suffix}`, name, context);
    return suffix;
  }

  /** The core's own outermost module. The frame adds the clock, the reset and the flags for upsets to `ports`. */
  addTop<T extends Template>(name: T, ports: PortGroup[], context: ModuleContexts[T]): void {
    if (this.hasStages) this.addStage(name, ports, context, CORE_SUFFIX);
    else this.add(this.outermost, name, context, ports, true);
  }

  /** A module whose ports are data, for the shell to connect. Returns the suffix. */
  addStage<T extends Template>(
    name: T,
    ports: PortGroup[],
    context: ModuleContexts[T],
    suffix: string,
  ): string {
    this.add(`${this.top}_${suffix}`, name, context, ports);
    return suffix;
  }

  /** A top module around others: the shell, or with a suffix one around that. Returns its name. */
  addWrapper<T extends Template>(
    name: T,
    ports: PortGroup[],
    context: ModuleContexts[T],
    suffix?: string,
  ): string {
    const module = suffix ? `${this.top}_${suffix}` : this.outermost;
    this.add(module, name, context, ports, true);
    return module;
  }

  /** Gives this suffix to the top module that `add` adds, so that another can go around it. Returns the suffix. */
  enclose(suffix: string, add: () => void): string {
    this.outermost = `${this.top}_${suffix}`;
    add();
    this.outermost = this.top;
    return suffix;
  }

  /** Adds modules of which the design has several instances, so that each one's memories are counted. */
  repeat(instances: number, noun: string, add: () => void): void {
    const first = this.memories.length;
    add();
    if (instances === 1) return;
    const own = this.memories.splice(first);
    for (let i = 0; i < instances; i++)
      this.memories.push(...own.map((memory) => ({ ...memory, name: `${noun} ${i}: ${memory.name}` })));
  }

  /** The empty suffix is the core's own top module. */
  private find(suffix: string): { name: string; info: ModuleInfo } {
    const name = suffix ? `${this.top}_${suffix}` : this.top;
    if (!this.modules[name]) throw new Error(`${name} is instantiated before it is added`);
    return { name, info: this.modules[name] };
  }

  private add(
    module: string,
    name: Template,
    context: object,
    ports?: PortGroup[],
    isTop: boolean = false,
  ): void {
    const { reset } = this.style;
    const around: Surroundings = {
      reset,
      ports,
      isTop,
      ram: (use) => ramSuffix(this.style, use),
      lags: lags(this.style),
      find: (suffix) => this.find(suffix),
    };
    const run = (frame: Frame): string => {
      const helpers = { ...frame.helpers, ...lagHelpers(this, frame) };
      const options = { helpers, data: { module, lags: around.lags } };
      const verilog = template(`rtl-templates/${name}${VERILOG_TEMPLATE}`)(context, options);
      return this.finish?.(verilog, name, frame) ?? verilog;
    };
    let outline = new Frame(around);
    run(outline);
    // A top module's flags appear only in the second run, and finishing them may add to what it reports.
    if (this.finish && isTop) run((outline = new Frame(around, outline)));
    const frame = new Frame(around, outline);
    const body = run(frame).trimEnd();
    const text = render('rtl-templates/frame/file.v.hbs', {
      module,
      summary: frame.info.purpose.split('\n'),
      isTop: module === this.top,
      body,
      version: VERSION,
      configFile: configFileName(this.top),
    });
    if ((this.files.get(`${module}.v`) ?? text) !== text)
      throw new Error(`two unlike modules are named ${module}`);
    this.files.set(`${module}.v`, text);
    this.modules[module] = frame.info;
  }
}
