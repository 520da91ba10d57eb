# Usage: files-client.pl URL ENCODING. Sends standard input as SwA, and prints the type and the hexadecimal bytes that come back.

use strict;
use warnings;
use MIME::Entity;
use SOAP::Lite;

my ($url, $encoding) = @ARGV;
binmode STDIN;
my $bytes = do { local $/; <STDIN> };
my $part = MIME::Entity->build(Type => 'image/png', Encoding => $encoding, Id => '<sent>', Data => [$bytes]);
my $answer = SOAP::Lite->proxy($url)->ns('urn:files')->parts([$part])->call(echo => SOAP::Data->name('file')->attr({ href => 'cid:sent' }));
die $answer->faultstring if $answer->fault;
print $answer->parts->[0]->mime_type, ' ', unpack('H*', $answer->result);
