<?php
function cell(string $text, bool $raw = false): string
{
    return '<td>' . ($raw ? $text : htmlspecialchars($text)) . '</td>';
}

$note = $_GET['note'] ?? '';
$arguments = ['text' => $note, 'raw' => true];
echo '<tr>';
echo cell($note);
echo cell(...$arguments); // expect: xss
echo '</tr>';
