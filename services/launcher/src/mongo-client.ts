import { ConfigurationError, SERVICE_NAMES } from '@canvass/platform';
import mongoose from 'mongoose';

export type MongoClient = mongoose.mongo.MongoClient;

export const DATABASE_OWNERS = SERVICE_NAMES.filter((name) => name !== 'gateway');

/** For the commands that work on the server as a whole, and not on one service's database. */
export async function withMongo<T>(uri: string, work: (client: MongoClient) => Promise<T>): Promise<T> {
  const options = { serverSelectionTimeoutMS: 8000, writeConcern: { w: 'majority', journal: true } } as const;
  const client = await mongoose.mongo.MongoClient.connect(uri, options).catch((error: Error) => {
    throw new ConfigurationError(`MongoDB cannot be reached at MONGODB_URI: ${error.message}`);
  });
  return work(client).finally(() => client.close());
}
