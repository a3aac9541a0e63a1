import {
  findPage,
  found,
  listOf,
  newOrderedId,
  on,
  pageQuery,
  route,
  type Permission,
  type User,
} from '@canvass/platform';
import { codeSchema } from '@canvass/survey';
import { z } from 'zod';
import { service } from '../context';
import { nameOf } from '../names';
import { Comments, type StoredComment } from './model';

const commentSchema = z
  .object({
    id: z.string(),
    question: z.string().nullable(),
    text: z.string(),
    authorId: z.string(),
    author: z.string(),
    createdAt: z.date(),
    resolvedBy: z.string().nullable(),
  })
  .meta({ id: 'SurveyComment' });

const present = (comment: StoredComment) => commentSchema.parse({ ...comment, id: comment._id });

/** A comment's author may change it. Anybody else needs the permission. */
async function ownOrPermitted(
  { id, commentId }: { id: string; commentId: string },
  user: User,
  permission: Permission,
) {
  const comment = found(await Comments.findOne({ _id: commentId, surveyId: id }).lean(), 'comment');
  if (comment.authorId !== user.id) await service.access.require(user, 'survey', permission, id);
  return { _id: commentId };
}

export const commentRoutes = [
  route({
    method: 'get',
    path: '/surveys/{id}/comments',
    summary: 'List the comments on a survey and its questions',
    access: on('survey', 'R'),
    query: pageQuery,
    response: listOf(commentSchema),
    async handle({ params, query }) {
      const { items, next } = await findPage(Comments, { surveyId: params.id }, query);
      return { items: items.map(present), next };
    },
  }),
  route({
    method: 'post',
    path: '/surveys/{id}/comments',
    summary: 'Comment on a survey or a question',
    access: on('survey', 'R'),
    body: z.strictObject({
      text: z.string().trim().min(1, 'Write a comment.').max(5000),
      question: codeSchema.optional(),
    }),
    response: commentSchema,
    status: 201,
    async handle({ params, body: { text, question = null }, user }) {
      const written = { authorId: user.id, author: nameOf(user), createdAt: new Date() };
      const comment = { _id: newOrderedId(), surveyId: params.id, question, text, ...written, resolvedBy: null };
      await Comments.insertMany([comment], { lean: true });
      return present(comment);
    },
  }),
  route({
    method: 'patch',
    path: '/surveys/{id}/comments/{commentId}',
    summary: 'Resolve or reopen a comment',
    access: on('survey', 'R'),
    body: z.strictObject({ resolved: z.boolean() }),
    async handle({ params, body, user }) {
      await Comments.updateOne(await ownOrPermitted(params, user, 'M'), {
        resolvedBy: body.resolved ? nameOf(user) : null,
      });
    },
  }),
  route({
    method: 'delete',
    path: '/surveys/{id}/comments/{commentId}',
    summary: 'Delete a comment',
    access: on('survey', 'R'),
    async handle({ params, user }) {
      await Comments.deleteOne(await ownOrPermitted(params, user, 'ADMIN'));
    },
  }),
];
