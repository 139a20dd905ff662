import { connect } from '../../main/api/index.ts';

export const api = connect();
