<?php
// The rpc/encoded service of graph.wsdl, for `php -S`. It serves the WSDL at ?wsdl.

class Graph {
  function reverse($people) {
    return array_reverse($people);
  }

  // How many objects the people and their friends are.
  function distinct($people) {
    $seen = [];
    foreach ($people as $person) {
      for (; $person && !isset($seen[spl_object_id($person)]); $person = $person->friend) $seen[spl_object_id($person)] = true;
    }
    return count($seen);
  }

  function ring($count) {
    if ($count < 1) throw new SoapFault('Client', 'too few', null, 1, 'TooFew');
    $people = array_map(fn($at) => (object) ['name' => "p$at", 'id' => 9007199254740993 + $at], range(0, $count - 1));
    foreach ($people as $at => $person) $person->friend = $people[($at + 1) % $count];
    return $people;
  }

  function twice($rows) {
    return array_map(fn($row) => array_map(fn($n) => 2 * $n, $row), $rows);
  }
}

$server = new SoapServer(__DIR__ . '/graph.wsdl', ['cache_wsdl' => WSDL_CACHE_NONE]);
$server->setClass(Graph::class);
$server->handle();
