// A connected socket and its parser. Its listeners are set once, and report to whoever holds it: an exchange or the pool.

import type { Socket } from 'node:net';
import type { HeadLimits } from '../protocol/limits';
import { HttpParser } from '../protocol/parser';
import { trace_socket } from '../trace';

export interface ConnectionOwner {
  on_data(connection: Connection, bytes: Buffer): void;
  /** Nothing more will arrive. `error` is null where the server closed in good order. */
  on_close(connection: Connection, error: Error | null): void;
  on_timeout(connection: Connection): void;
}

type WriteCallback = (error?: Error | null) => void;

export class Connection {
  readonly parser: HttpParser;
  /** While it is idle, the `now_ms()` from which it must not be used. */
  expires: number = 0;
  /** Whether it has carried an HTTP/1.1 response and stayed open, which pipelining waits for (RFC 9112 section 9.3.2). */
  persistent: boolean = false;
  private write_error: NodeJS.ErrnoException | null = null;
  private write_done: WriteCallback | null = null;

  constructor(
    readonly socket: Socket,
    limits: Readonly<HeadLimits>,
    public owner: ConnectionOwner | null,
  ) {
    this.parser = new HttpParser('response', limits);
    this.outlive_write_errors();
    trace_socket(socket, 'client');
    socket.on('data', (bytes: Buffer) => this.owner?.on_data(this, bytes));
    // A reset that a write has met reads as a plain end afterwards. EPIPE says that the orderly end came first.
    socket.on('end', () => this.owner?.on_close(this, this.write_error?.code === 'EPIPE' ? null : this.write_error));
    socket.on('error', (error) => this.owner?.on_close(this, error));
    socket.on('timeout', () => this.on_timeout());
    socket.on('close', () => {
      if (this.write_error !== null) this.write_done?.(this.write_error);
    });
  }

  /** Whether the system has taken all that was written. */
  get flushed(): boolean {
    return this.socket.writableLength === 0 && this.write_error === null;
  }

  /** Closes the socket. The owner hears no more. */
  destroy(): void {
    this.owner = null;
    this.socket.destroy();
  }

  /** Timers run before sockets are read, so after the program has blocked, the awaited bytes may be there already. */
  private on_timeout(): void {
    const { owner, socket } = this;
    const traffic = (): number => socket.bytesRead + socket.bytesWritten - socket.writableLength;
    const before = traffic();
    setImmediate(() => {
      if (this.owner === owner && traffic() === before) owner?.on_timeout(this);
    });
  }

  /**
   * Node destroys a socket whose write fails, and with it the unread answer of a server that refused an upload and hung up.
   * So a failed write stays pending until the socket closes. Reading goes on, and soon meets the end of the connection.
   */
  private outlive_write_errors(): void {
    const socket = this.socket;
    const { _write: write, _writev: writev } = socket;
    // A stream has one write under way at a time.
    const written: WriteCallback = (error) => {
      const done = this.write_done;
      if (error && !socket.destroyed) this.write_error = error;
      else {
        this.write_done = null;
        done?.(error);
      }
    };
    socket._write = (chunk, encoding, done) => {
      this.write_done = done;
      write.call(socket, chunk, encoding, written);
    };
    socket._writev = (chunks, done) => {
      this.write_done = done;
      writev?.call(socket, chunks, written);
    };
  }
}
