<?php
function certificate(string $course, string $grade = 'Pass', string ...$signers): string
{
    return "<h1>$course</h1><p>" . htmlentities($grade) . '</p><p>' . join(' and ', $signers) . '</p>';
}

$typed = $_GET['text'];
$board = ['The dean', $typed];
$office = ['The dean', 'The registrar'];

print certificate(grade: $typed, course: 'Welding');
print certificate(grade: 'Merit', course: $typed); // expect: xss
print certificate('Welding', 'Merit', ...$board); // expect: xss
print certificate('Welding', $typed, ...$office);
