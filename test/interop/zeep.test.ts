import { PYTHON, describe_peer, peer_file } from './support/peers';
import { call_with, describe_client } from './support/suites';

describe_peer('zeep', () => {
  for (const version of ['1.1', '1.2'] as const) {
    describe_client('its client', { version, call: (call) => call_with([PYTHON, peer_file('zeep_client.py')], call) });
  }
});
