// The entry point `csoap-ts/ws`. Whatever is listed here stays for good.

export {};
