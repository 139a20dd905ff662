/** The sharing of large products. A helper thread that is asked for nothing else loads only the kernels. */

export { helpWithProducts, type HelpRequest } from '../linalg/kernels/helpers.ts';
export { setHelpers } from '../linalg/kernels/workspace.ts';
