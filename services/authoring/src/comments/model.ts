import { service } from '../context';

export interface StoredComment {
  _id: string;
  surveyId: string;
  /** A question's code, or null for the survey as a whole. */
  question: string | null;
  text: string;
  authorId: string;
  author: string;
  createdAt: Date;
  resolvedBy: string | null;
}

export const Comments = service.db.model<StoredComment>('comments', [{ surveyId: 1, _id: 1 }]);
