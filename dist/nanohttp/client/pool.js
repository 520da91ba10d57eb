"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Pool = void 0;
const node_perf_hooks_1 = require("node:perf_hooks");
const KEEP_ALIVE_TIMEOUT = /(?:^|[ ,;])timeout *= *"?(\d+)/i;
class Group {
    on_empty;
    lent = 0;
    idle = [];
    queue = new Set();
    turns = null;
    constructor(on_empty) {
        this.on_empty = on_empty;
    }
    next_in_queue() {
        if (this.queue.size === 0) {
            this.turns = null;
            return undefined;
        }
        const borrower = (this.turns ??= this.queue.values()).next().value;
        this.queue.delete(borrower);
        return borrower;
    }
    on_data(connection) {
        this.on_close(connection);
    }
    on_timeout(connection) {
        this.on_close(connection);
    }
    on_close(connection) {
        connection.destroy();
        this.idle.splice(this.idle.indexOf(connection), 1);
        this.check_empty();
    }
    check_empty() {
        if (this.lent === 0 && this.idle.length === 0)
            this.on_empty();
    }
}
class Pool {
    settings;
    closed = false;
    groups = new Map();
    before_poll = [];
    within_poll = [];
    polling = false;
    constructor(settings) {
        this.settings = settings;
    }
    acquire(key, borrower) {
        let group = this.groups.get(key);
        if (group === undefined)
            this.groups.set(key, (group = new Group(() => this.groups.delete(key))));
        if (group.lent >= this.settings.max_connections) {
            group.queue.add(borrower);
            return false;
        }
        group.lent++;
        let connection = group.idle.pop();
        while (connection !== undefined && connection.expires <= node_perf_hooks_1.performance.now()) {
            connection.destroy();
            connection = group.idle.pop();
        }
        borrower.on_place(connection ?? null);
        return true;
    }
    leave_queue(key, borrower) {
        this.groups.get(key)?.queue.delete(borrower);
    }
    release(key, connection, idle_ms) {
        const group = this.groups.get(key);
        const next = group.next_in_queue();
        if (next !== undefined) {
            next.on_place(connection);
            return;
        }
        group.lent--;
        if (connection === null || this.closed) {
            connection?.destroy();
            group.check_empty();
            return;
        }
        connection.owner = group;
        connection.expires = node_perf_hooks_1.performance.now() + idle_ms;
        connection.socket.setTimeout(idle_ms === Infinity ? 0 : idle_ms).unref();
        group.idle.push(connection);
    }
    idle_ms(headers) {
        const own = this.settings.idle_timeout_ms || Infinity;
        const hint = KEEP_ALIVE_TIMEOUT.exec(headers.find('keep-alive') ?? '');
        if (hint === null)
            return own;
        const announced = Math.min(Number(hint[1]) * 1000, 2 ** 31 - 1);
        return Math.min(own, Math.max(announced - 1000, announced / 2));
    }
    after_poll(borrower) {
        this.before_poll.push(borrower);
        if (this.polling)
            return;
        this.polling = true;
        setImmediate(this.turn);
    }
    close() {
        this.closed = true;
        for (const group of this.groups.values()) {
            for (const connection of group.idle.splice(0))
                connection.destroy();
            group.check_empty();
        }
    }
    turn = () => {
        const polled = this.within_poll;
        this.within_poll = this.before_poll;
        this.before_poll = [];
        this.polling = this.within_poll.length > 0;
        if (this.polling)
            setImmediate(this.turn);
        for (const borrower of polled)
            borrower.on_polled();
    };
}
exports.Pool = Pool;
