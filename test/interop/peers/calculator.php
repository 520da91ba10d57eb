<?php
// Calls the calculator example. Arguments: the WSDL and the service's URL.
foreach ([SOAP_1_1, SOAP_1_2] as $version) {
    $client = new SoapClient($argv[1], ['location' => $argv[2], 'soap_version' => $version, 'cache_wsdl' => WSDL_CACHE_NONE]);
    echo $client->add(['a' => 2, 'b' => 3])->result, ' ', $client->sum(['values' => [9007199254740992, 1]])->result, "\n";
    $product = ['operator' => 'times', 'left' => ['number' => ['value' => 1.5]], 'right' => ['number' => ['value' => 3]]];
    echo $client->evaluate(['expression' => ['operation' => $product]])->result, "\n";
    $client->note(['text' => ' Zürich ', 'at' => '2030-01-31T14:00:00+02:00']);
    $entry = $client->last()->result;
    echo "[$entry->text] ", strtotime($entry->at), "\n";
    try {
        $client->divide(['dividend' => 1, 'divisor' => 0]);
    } catch (SoapFault $fault) {
        echo $fault->getMessage(), "\n";
    }
}
