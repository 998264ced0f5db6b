import { render } from '../generators/templates/render.js';
import { differences } from './forms.js';
import type { SweepResult } from './sweep.js';

/** XML has no way to write most control characters. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '?');
}

export function junitXml({ jobs }: SweepResult): string {
  const settings = differences(jobs);
  const errors = jobs.filter(({ status }) => status === 'error').length;
  return render('sweep/junit.xml.hbs', {
    tests: jobs.length,
    errors,
    failures: jobs.filter(({ status }) => status !== 'pass').length - errors,
    seconds: jobs.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3),
    cases: jobs.map((job, i) => ({
      id: job.id,
      core: String(job.config.core),
      seconds: job.seconds,
      settings: printable(settings[i]),
      fault: job.message !== null && {
        tag: job.status === 'error' ? 'error' : 'failure',
        type: job.status,
        summary: printable(job.message.split('\n')[0]),
        text: printable(`${job.message}\n\nTo repeat it:\n${job.repeat}`),
      },
    })),
  });
}
