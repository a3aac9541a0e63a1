import type { MethodDefinition } from '@grpc/grpc-js';

/** A service as ts-proto describes it, such as `IdentityServiceService`. */
export type RpcDefinition = Record<
  string,
  Pick<MethodDefinition<never, unknown>, 'path' | 'responseStream' | 'requestSerialize' | 'responseDeserialize'>
>;

type RequestOf<M extends RpcDefinition[string]> = Parameters<M['requestSerialize']>[0];
type ReplyOf<M extends RpcDefinition[string]> = ReturnType<M['responseDeserialize']>;
type Result<M extends RpcDefinition[string]> = M['responseStream'] extends true
  ? AsyncIterable<ReplyOf<M>>
  : Promise<ReplyOf<M>>;

export interface CallOptions {
  /** Ten seconds for a call and an hour for a stream, unless given. */
  deadlineMs?: number;
  /** For a call that is not harmless to repeat: when its replica fails, no other is tried. */
  once?: boolean;
}

export type RpcClient<D extends RpcDefinition> = {
  [K in keyof D]: (request: RequestOf<D[K]>, options?: CallOptions) => Result<D[K]>;
};

export type RpcHandlers<D extends RpcDefinition> = { [K in keyof D]: (request: RequestOf<D[K]>) => Result<D[K]> };

export const MESSAGE_LIMITS = {
  'grpc.max_receive_message_length': 64 * 2 ** 20,
  'grpc.max_send_message_length': 64 * 2 ** 20,
};
export const PROBLEM_KEY = 'canvass-problem-bin';
export const CALLER_PURPOSE = 'grpc-caller';
