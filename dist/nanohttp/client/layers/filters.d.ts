import { type Layer } from './call';
export declare const filter_layer: Layer;
