# Takes the arguments that ../README.md describes.

use strict;
use warnings;
use Encode qw(decode_utf8 encode_utf8);
use MIME::Base64 qw(encode_base64);
use SOAP::Lite;

my ($url, $version, $operation, $header, $user, $password) = @ARGV;
my $text = decode_utf8(do { local $/; <STDIN> } // '');

# Left to guess, SOAP::Lite sends whatever is not ASCII as base64.
sub string { SOAP::Data->name($_[0])->type('string')->value($_[1]) }
sub struct { my $name = shift; SOAP::Data->name($name => \SOAP::Data->value(@_)) }

# The version is global, and has to be set before the client exists.
SOAP::Lite->soapversion($version);
my $client = SOAP::Lite->new(proxy => $url)->ns('urn:interop', 'i')->on_fault(sub { $_[1] });
$client->transport->http_request->header(Authorization => 'Basic ' . encode_base64("$user:$password", '')) if $user ne '';

my @arguments = $operation eq 'locate'
    ? struct(user => string(name => 'Ann'), struct(address => string(city => $text)))
    : string(text => $text);
push @arguments, SOAP::Header->name($header)->prefix('i')->type('string')->value($text)->mustUnderstand(1) if $header ne '';

my $answer = $client->call($operation, @arguments);
my ($status) = $client->transport->status =~ /^(\d+)/;
my @outcome;
if (!ref $answer) {
    @outcome = $status == 202 ? ('ok', '') : ('http', $status);
} elsif (!$answer->fault) {
    @outcome = ('ok', $answer->result);
} else {
    # Its faultcode and faultstring know only the names of SOAP 1.1.
    my @paths = $version eq '1.1' ? qw(faultcode faultstring detail/problem) : qw(Code/Value Reason/Text Detail/problem);
    @outcome = ('fault', map { $answer->valueof("//Fault/$_") // '' } @paths);
}
print encode_utf8(join "\0", @outcome);
