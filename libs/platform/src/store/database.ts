import mongoose, { Schema, type ClientSession, type IndexDefinition, type IndexOptions, type Model } from 'mongoose';

export type Index = IndexDefinition | [IndexDefinition, IndexOptions];

/** A service's own database. Every write is journaled and acknowledged by a majority. */
export class Database {
  readonly connection = mongoose.createConnection();

  /** A collection of plain documents with string ids. The type is the schema: input is validated at the edge. */
  model<T extends { _id: string }>(collection: string, indexes: Index[] = []): Model<T> {
    const schema = new Schema(
      { _id: String },
      {
        strict: false,
        strictQuery: false,
        minimize: false,
        versionKey: false,
        id: false,
        autoIndex: false,
        autoCreate: false,
        bufferCommands: false,
      },
    );
    for (const index of indexes) schema.index(...((Array.isArray(index) ? index : [index]) as [IndexDefinition]));
    return this.connection.model(collection, schema, collection) as unknown as Model<T>;
  }

  async open(uri: string, dbName: string): Promise<void> {
    await this.connection.openUri(uri, {
      dbName,
      writeConcern: { w: 'majority', journal: true },
      serverSelectionTimeoutMS: 8000,
      waitQueueTimeoutMS: 10_000,
      // The driver waits for a server itself, and says so in an error that can be recognised.
      bufferCommands: false,
      ignoreUndefined: true,
      maxPoolSize: 32,
    });
  }

  async createIndexes(): Promise<void> {
    for (const model of Object.values(this.connection.models)) {
      // A transaction cannot count on making a collection that another is making too.
      await model.createCollection();
      await model.createIndexes();
    }
  }

  /** The work may run more than once, so it must do nothing outside the session. */
  transaction<T>(work: (session: ClientSession) => Promise<T>): Promise<T> {
    return this.connection.getClient().withSession((session) => session.withTransaction(work));
  }

  bucket(bucketName = 'files'): mongoose.mongo.GridFSBucket {
    return new mongoose.mongo.GridFSBucket(this.connection.db!, { bucketName });
  }

  async ping(): Promise<void> {
    await this.connection.db!.command({ ping: 1 }, { timeoutMS: 3000 });
  }
}
