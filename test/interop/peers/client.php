<?php
// Usage: php client.php literal|encoded, then the arguments that ../README.md describes.

[, $use, $url, $version, $operation, $header, $user, $password] = $argv;
$text = stream_get_contents(STDIN);

$options = ['location' => $url, 'soap_version' => $version === '1.2' ? SOAP_1_2 : SOAP_1_1, 'cache_wsdl' => WSDL_CACHE_NONE, 'trace' => true];
if ($user !== '') $options += ['login' => $user, 'password' => $password];
$headers = $header === '' ? [] : [new SoapHeader('urn:interop', $header, $text, true)];
[$name, $value] = $operation === 'locate' ? ['user', (object) ['name' => 'Ann', 'address' => (object) ['city' => $text]]] : ['text', $text];

try {
    if ($use === 'literal') {
        // Without this feature PHP does not read the answer to a one-way call.
        $client = new SoapClient(__DIR__ . '/interop.wsdl', $options + ['features' => SOAP_WAIT_ONE_WAY_CALLS]);
        $answer = $client->__soapCall($operation, [[$name => $value]], null, $headers)?->text;
    } else {
        $client = new SoapClient(null, $options + ['uri' => 'urn:interop']);
        $answer = $client->__soapCall($operation, [new SoapParam($value, $name)], null, $headers);
    }
    echo "ok\0$answer";
} catch (SoapFault $fault) {
    if ($fault->faultcode === 'HTTP') echo "http\0", explode(' ', $client->__getLastResponseHeaders())[1];
    else echo "fault\0$fault->faultcode\0$fault->faultstring\0", $fault->detail->problem ?? '';
}
