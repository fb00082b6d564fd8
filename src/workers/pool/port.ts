import { type Cancellable, Client } from "./client.ts";
import type { Session } from "./pool.ts";

/**
 * Lets whoever holds the port's other end use the pool. The port is handed to the pool itself, so their
 * ratings and models never pass through this thread. Cancelling the session ends the connection for good.
 */
export function exposeSession(session: Session, port: MessagePort): void {
  session.connect(port);
}

/** The pool, from another worker: `port` is the other end of one given to `exposeSession`. */
export function computeOver(port: MessagePort): Cancellable {
  return new Client(port).session(0);
}
