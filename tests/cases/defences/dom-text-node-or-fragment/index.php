<?php
$card = new DOMDocument('1.0', 'UTF-8');
$paragraph = $card->createElement('p');
$paragraph->appendChild($card->createTextNode($_POST['greeting']));
$card->appendChild($paragraph);
echo $card->saveHTML();

$preview = new DOMDocument('1.0', 'UTF-8');
libxml_use_internal_errors(true);
$preview->loadHTML('<p>' . $_POST['greeting'] . '</p>');
libxml_clear_errors();
echo $preview->saveHTML(); // expect: xss
