// The calculator itself, which knows nothing of SOAP either.

import type { Calculator, Entry, Expression } from './calculator.js';

let latest: Entry | null = null;

function evaluate(expression: Expression): number {
  if (expression.kind === 'number') return expression.value;
  const [left, right] = [evaluate(expression.left), evaluate(expression.right)];
  return { plus: left + right, minus: left - right, times: left * right }[expression.operator];
}

const calculator: Calculator = {
  add: (a, b) => a + b,
  divide(dividend, divisor) {
    if (divisor === 0) throw new RangeError('division by zero');
    return dividend / divisor;
  },
  sum: (values) => values.reduce((total, value) => total + value, 0n),
  evaluate,
  note(text, at = new Date()) {
    latest = { text, at };
  },
  last: async () => latest,
};

export default calculator;
