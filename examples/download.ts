// Saves a URL in a file, with libxml2's call. If that fails, a file of that name stays as it was. Usage: download.ts url file

import { H_OK, xmlNanoHTTPFetch, type HResult } from 'csoap-ts/nanohttp';
import { finish } from './finish';

async function main(url: string, filename: string): Promise<HResult> {
  const content_type = await xmlNanoHTTPFetch(url, filename);
  if (!content_type.ok) return content_type;
  console.log(`Saved ${filename} (${content_type.value ?? 'no content type'})`);
  return H_OK;
}

void main(process.argv[2], process.argv[3]).then(finish);
