// The cases without a DTD from the W3C XML Conformance Test Suite, in $CSOAP_SHARED/xmlconf.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { soap_xml_parse } from '../../src/soap/xml/soap-xml';
import { error_of, meaning_of, read, value_of, write } from '../soap/xml/helpers';

function cases(folder: string) {
  if (!process.env.CSOAP_SHARED) throw new Error('CSOAP_SHARED must name the folder that holds xmlconf/');
  const path = join(process.env.CSOAP_SHARED, 'xmlconf', folder);
  const names = readdirSync(path).filter((name) => name.endsWith('.xml'));
  if (names.length === 0) throw new Error(`${path} holds no cases`);
  return names.map((name) => [name, readFileSync(join(path, name))] as const);
}

it.each(cases('accept'))('%s is accepted, and means the same once written', (_name, bytes) => {
  const root = value_of(soap_xml_parse(bytes));
  expect(meaning_of(read(write(root)))).toEqual(meaning_of(root));
});

it.each(cases('reject'))('%s is refused, with its place or its encoding', (_name, bytes) => {
  expect(error_of(soap_xml_parse(bytes)).message).toMatch(/line \d+, column \d+|encoding/);
});
