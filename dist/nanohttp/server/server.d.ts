/** A server, from `httpd_new`. */
export declare class HttpServer {
    private started;
    private listener;
    private readonly connections;
    private admitted;
    private running_services;
    private on_drained;
    private on_stopped;
    private listen;
    private accept;
    private check_drained;
    private drain;
}
