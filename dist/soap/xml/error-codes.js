"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.XML_ERROR_NO_LIBXML = exports.XML_ERROR_INVALID_CHARACTER = exports.XML_ERROR_INVALID_NAME = exports.XML_ERROR_ENCODING = exports.XML_ERROR_EMPTY_DOCUMENT = exports.XML_ERROR_PARSE = void 0;
exports.XML_ERROR_PARSE = 1601;
exports.XML_ERROR_EMPTY_DOCUMENT = 1602;
exports.XML_ERROR_ENCODING = 1603;
exports.XML_ERROR_INVALID_NAME = 1604;
exports.XML_ERROR_INVALID_CHARACTER = 1605;
exports.XML_ERROR_NO_LIBXML = 1606;
