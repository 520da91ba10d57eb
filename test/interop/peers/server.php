<?php
// Usage: INTEROP_USE=literal|encoded php -S 127.0.0.1:0 server.php

if ($_SERVER['REQUEST_URI'] === '/secure' && [$_SERVER['PHP_AUTH_USER'] ?? '', $_SERVER['PHP_AUTH_PW'] ?? ''] !== ['ann', 'open:sesame']) {
    header('WWW-Authenticate: Basic realm="interop"', true, 401);
    exit('Who are you?');
}

class Interop
{
    private string $session = '';

    public function __construct(private bool $literal) {}

    // PHP understands a header block by having a method of its name.
    public function Session($text) { $this->session = $text; }

    public function echo($input) { return $this->answer($this->text($input)); }
    public function token($input) { return $this->answer($this->session); }
    public function fail($input) { throw new SoapFault('Server', $this->text($input)); }
    public function notify($input) { error_log('notified: ' . $this->text($input)); }

    public function locate($input)
    {
        $user = $this->literal ? $input->user : $input;
        return $this->answer("$user->name lives in {$user->address->city}");
    }

    public function refuse($input)
    {
        $problem = new SoapVar('out of stock', XSD_STRING, null, null, 'problem', 'urn:interop');
        if ($this->literal) throw new SoapFault('Client', $this->text($input), null, 'out of stock', 'problem');
        throw new SoapFault('Client', $input, null, new SoapVar([$problem], SOAP_ENC_OBJECT));
    }

    private function text($input) { return $this->literal ? $input->text : $input; }
    private function answer($text) { return $this->literal ? ['text' => $text] : new SoapParam($text, 'text'); }
}

$literal = getenv('INTEROP_USE') === 'literal';
$server = new SoapServer($literal ? __DIR__ . '/interop.wsdl' : null, ['uri' => 'urn:interop', 'cache_wsdl' => WSDL_CACHE_NONE]);
$server->setObject(new Interop($literal));
$server->handle();
