# Prints its port, then serves until it is ended.

use strict;
use warnings;
use SOAP::Transport::HTTP;

package Interop;

sub answer { SOAP::Data->name('text')->type('string')->value(shift) }

sub echo { answer($_[1]) }
sub locate { answer("$_[1]{name} lives in $_[1]{address}{city}") }
sub fail { die SOAP::Fault->faultcode('Server')->faultstring($_[1]) }

sub refuse {
    my $problem = SOAP::Data->name('problem')->uri('urn:interop')->value('out of stock');
    die SOAP::Fault->faultcode('Client')->faultstring($_[1])->faultdetail($problem);
}

package main;

my $daemon = SOAP::Transport::HTTP::Daemon->new(LocalAddr => '127.0.0.1', LocalPort => 0)->dispatch_with({ 'urn:interop' => 'Interop' });
$| = 1;
print 'Listening on port ', $daemon->sockport, "\n";
$daemon->handle;
