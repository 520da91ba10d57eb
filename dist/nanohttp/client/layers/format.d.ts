import type { Layer } from './call';
export declare const format_layer: Layer;
