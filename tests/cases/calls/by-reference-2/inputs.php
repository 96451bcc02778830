<?php
function escape_in_place(&$text)
{
    $text = htmlspecialchars($text, ENT_QUOTES);
}

function escape_copy($text)
{
    $text = htmlspecialchars($text, ENT_QUOTES);
}

function read_field($name, &$into)
{
    $into = $_POST[$name];
}

read_field('street', $street);
read_field('town', $town);
escape_in_place($street);
escape_copy($town);

echo "<p>$street</p>";
echo "<p>$town</p>"; // expect: xss
