"use strict";
var __createBinding = (this && this.__createBinding) || (Object.create ? (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    var desc = Object.getOwnPropertyDescriptor(m, k);
    if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) {
      desc = { enumerable: true, get: function() { return m[k]; } };
    }
    Object.defineProperty(o, k2, desc);
}) : (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    o[k2] = m[k];
}));
var __exportStar = (this && this.__exportStar) || function(m, exports) {
    for (var p in m) if (p !== "default" && !Object.prototype.hasOwnProperty.call(exports, p)) __createBinding(exports, m, p);
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.mime_part_keep = exports.log_set_level = exports.log_set_handler = exports.log_set_file = exports.log_get_level = exports.log_warn = exports.log_verbose = exports.log_info = exports.log_fatal = exports.log_error = exports.log_debug = exports.herror_release = exports.herror_new = exports.herror_message = exports.herror_func = exports.herror_code = exports.h_ok = exports.H_OK = void 0;
__exportStar(require("./error-codes"), exports);
var herror_1 = require("./herror");
Object.defineProperty(exports, "H_OK", { enumerable: true, get: function () { return herror_1.H_OK; } });
Object.defineProperty(exports, "h_ok", { enumerable: true, get: function () { return herror_1.h_ok; } });
Object.defineProperty(exports, "herror_code", { enumerable: true, get: function () { return herror_1.herror_code; } });
Object.defineProperty(exports, "herror_func", { enumerable: true, get: function () { return herror_1.herror_func; } });
Object.defineProperty(exports, "herror_message", { enumerable: true, get: function () { return herror_1.herror_message; } });
Object.defineProperty(exports, "herror_new", { enumerable: true, get: function () { return herror_1.herror_new; } });
Object.defineProperty(exports, "herror_release", { enumerable: true, get: function () { return herror_1.herror_release; } });
var log_1 = require("./log");
Object.defineProperty(exports, "log_debug", { enumerable: true, get: function () { return log_1.log_debug; } });
Object.defineProperty(exports, "log_error", { enumerable: true, get: function () { return log_1.log_error; } });
Object.defineProperty(exports, "log_fatal", { enumerable: true, get: function () { return log_1.log_fatal; } });
Object.defineProperty(exports, "log_info", { enumerable: true, get: function () { return log_1.log_info; } });
Object.defineProperty(exports, "log_verbose", { enumerable: true, get: function () { return log_1.log_verbose; } });
Object.defineProperty(exports, "log_warn", { enumerable: true, get: function () { return log_1.log_warn; } });
var log_2 = require("./log");
Object.defineProperty(exports, "log_get_level", { enumerable: true, get: function () { return log_2.log_get_level; } });
Object.defineProperty(exports, "log_set_file", { enumerable: true, get: function () { return log_2.log_set_file; } });
Object.defineProperty(exports, "log_set_handler", { enumerable: true, get: function () { return log_2.log_set_handler; } });
Object.defineProperty(exports, "log_set_level", { enumerable: true, get: function () { return log_2.log_set_level; } });
var attachments_1 = require("./mime/attachments");
Object.defineProperty(exports, "mime_part_keep", { enumerable: true, get: function () { return attachments_1.mime_part_keep; } });
