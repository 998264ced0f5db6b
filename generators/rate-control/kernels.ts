import { KernelFile } from '../lowering/kernel-file.js';

export const KERNELS = new KernelFile('golden-model/rate-control/kernels.ts');
