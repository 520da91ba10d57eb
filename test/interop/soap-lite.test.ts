import { start_server } from '../support/process';
import { describe_peer, peer_file } from './support/peers';
import { call_with, describe_client, describe_server } from './support/suites';

describe_peer('SOAP::Lite', () => {
  for (const version of ['1.1', '1.2'] as const) {
    describe_client('its client', { version, call: (call) => call_with(['perl', peer_file('client.pl')], call) });
    describe_server('its server', {
      version,
      use: 'encoded',
      start: () => start_server(['perl', peer_file('server.pl')]),
      // Its daemon answers every call with an envelope, leaves authentication to a web server, and refuses every mandatory block.
      lacks: ['one-way', 'Basic', 'understood header'],
    });
  }
});
