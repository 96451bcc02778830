<?php
$guide = simplexml_load_file(__DIR__ . '/birds.xml');
$habitat = strtolower($_POST['habitat']);
$span = floatval($_POST['span']);

$large = $guide->xpath("/guide/bird[wingspan > $span]");
$nearby = $guide->xpath("/guide/bird[contains(habitat, '$habitat')]"); // expect: xpathi

$dom = new DOMXPath(dom_import_simplexml($guide)->ownerDocument);
$total = $dom->evaluate(sprintf('count(//bird[eggs = %s])', $_POST['eggs'])); // expect: xpathi
$exact = $dom->evaluate(sprintf('count(//bird[eggs = %d])', $_POST['eggs']));
