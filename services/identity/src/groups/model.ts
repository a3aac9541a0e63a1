import { service } from '../context';

export interface StoredGroup {
  _id: string;
  name: string;
  description: string;
}

export const Groups = service.db.model<StoredGroup>('groups', [[{ name: 1 }, { unique: true }]]);
