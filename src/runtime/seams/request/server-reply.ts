import { jsonOf, textOf } from './bodies.ts';
import { graphqlReplyTo } from './graphql-reply.ts';
import { usualReplyTo } from './usual-reply.ts';

/** A request, whichever way it was sent. */
export interface Sent {
  method: string;
  address: string;
  body: unknown;
  header(name: string): string | undefined;
}

export interface Reply {
  status: number;
  type: string;
  body: string | Uint8Array;
}

export const jsonReply = (data: unknown, status = 200): Reply => ({
  status,
  type: 'application/json',
  body: JSON.stringify(data) ?? 'null',
});

export const statusText = (status: number): string =>
  status === 500 ? 'Internal Server Error' : '';

/** An empty message, then the trailers. Each has a flag and four bytes of length before it. */
function grpcWebBody(): Uint8Array {
  const trailers = new TextEncoder().encode('grpc-status: 0\r\n');
  return Uint8Array.of(0, 0, 0, 0, 0, 0x80, 0, 0, 0, trailers.length, ...trailers);
}

/** What a server says with this status, in the protocol that the request speaks. */
export function replyWithStatus(sent: Sent, status: number): Reply {
  if (status >= 400) return jsonReply({ message: 'Request failed' }, status);
  const type = sent.header('content-type') ?? '';
  // With no schema at hand, only the empty message is sure to be valid.
  if (/^application\/grpc-web(\+proto)?$/.test(type)) return { status, type, body: grpcWebBody() };
  if (/^application\/(x-)?proto(buf)?$/.test(type)) return { status, type, body: new Uint8Array() };
  if (sent.header('connect-protocol-version')) return jsonReply({}, status);
  const data = graphqlReplyTo(jsonOf(sent.body)) ?? usualReplyTo(sent.address, textOf(sent.body));
  return jsonReply(data, status);
}
