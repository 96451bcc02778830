<?php
$league = [];
$league['north']['home']['captain'] = 'Ingrid';
$league['north']['away']['captain'] = $_GET['captain'];
$league['north']['away']['kit'] = 'Blue';
$league['south']['away']['captain'] = 'Tomas';

$north = $league['north'];
echo "<li>{$north['away']['captain']}</li>"; // expect: xss
echo "<li>{$north['away']['kit']}</li>";
echo "<li>{$north['home']['captain']}</li>";
echo "<li>{$league['south']['away']['captain']}</li>";
