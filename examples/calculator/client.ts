// Calls the calculator at the URL given, or at http://localhost:10000/calculator.

import type { HResult } from 'csoap-ts';
import { finish } from '../finish.js';
import { connect } from './calculator.soap.js';

async function main(): Promise<HResult<unknown>> {
  const calculator = connect(process.argv[2]);
  if (!calculator.ok) return calculator;

  const sum = await calculator.value.add(2, 3);
  if (!sum.ok) return sum;
  console.log(`2 + 3 = ${sum.value}`);

  const quotient = await calculator.value.divide(1, 0);
  if (!quotient.ok && quotient.fault === undefined) return quotient;
  console.log(`1 / 0: ${quotient.ok ? quotient.value : quotient.fault?.reason}`);
  return sum;
}

void main().then(finish);
