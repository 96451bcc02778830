<?php
function journey(): array
{
    return ['mode' => 'Bicycle', 'ends' => ['Town hall', $_GET['to']]];
}

['ends' => [$start, $finish], 'mode' => $mode] = journey();
echo "<p>To $finish</p>"; // expect: xss
echo "<p>From $start</p>";
echo "<p>By $mode</p>";

list(, $via, $surface) = array($_GET['skip'], 'Canal path', $_GET['surface']);
echo "<p>Via $via</p>";
echo "<p>On $surface</p>"; // expect: xss
