<?php
function escape_deep($value)
{
    return is_array($value) ? array_map('escape_deep', $value) : htmlspecialchars($value);
}

function even_step(string $text, int $left): string
{
    return $left === 0 ? $text : odd_step(trim($text), $left - 1);
}

function odd_step(string $text, int $left): string
{
    return $left === 0 ? 'odd' : even_step($text, $left - 1);
}

function depth($value): int
{
    return is_array($value) ? 1 + depth(reset($value)) : 0;
}

$form = escape_deep($_POST);
echo '<p>' . $form['address']['street'] . '</p>';
echo '<p>' . depth($_POST) . '</p>';
echo '<p>' . even_step('fixed', 4) . '</p>';
echo '<p>' . even_step($_POST['title'], 4) . '</p>'; // expect: xss
