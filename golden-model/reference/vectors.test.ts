import { holdToVectors } from '../../test-support/reference-vectors.js';

holdToVectors('small');
