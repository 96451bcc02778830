<?php
$map = new DOMDocument();
$map->load('stations.xml');
$finder = new DOMXPath($map);
$zone = $_GET['zone'] ?? '1';
$line = $_GET['line'] ?? 'red';

$byZone = 'count(//station[@zone=%2$d and @kind="%1$s"])';
$byLine = 'count(//station[@line="%2$s" and @zone=%1$d])';

$finder->evaluate(sprintf($byZone, 'tram', $zone));
$finder->evaluate(sprintf($byLine, $zone, 'red'));
$finder->evaluate(sprintf($byLine, 1, $line)); // expect: xpathi
$finder->evaluate(vsprintf('count(//station[@zone=%02d])', [$zone]));
$finder->evaluate(vsprintf('count(//station[@line="%s"])', [$line])); // expect: xpathi
