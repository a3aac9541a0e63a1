import { randomUUID } from 'node:crypto';
import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import mongoose from 'mongoose';

// The baseline: Hono, a fixed 5 KB page, and one journaled majority upsert for each POST.

const client = await mongoose.mongo.MongoClient.connect(process.env.MONGODB_URI!, {
  writeConcern: { w: 'majority', journal: true },
});
const responses = client.db('bare_stack').collection<{ _id: string }>('responses');

const FILLER = 'x'.repeat(5_000);
const page = (id: string) =>
  `<main data-state="page"><form method="post" action="/s"><input type="hidden" name="_state" value="${id}">${FILLER}</form></main>`;

const app = new Hono()
  .get('/s', (c) => c.html(page(randomUUID())))
  .post('/s', async (c) => {
    const { _state: _id = '', ...answers } = Object.fromEntries(new URLSearchParams(await c.req.text()));
    await responses.updateOne({ _id }, { $set: answers }, { upsert: true });
    return c.html(page(_id));
  });

serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) =>
  console.log(`ready at http://127.0.0.1:${port}`),
);
